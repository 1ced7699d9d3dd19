import { Button, Modal, TextInput } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { type ReactNode, useState } from 'react'

interface Props {
  title: string
  action: string
  initial?: string
  onName(name: string): Promise<unknown>
  onClose(): void
}

export function NameDialog({ title, action, initial = '', onName, onClose }: Props): ReactNode {
  const [name, setName] = useState(initial)
  const [error, setError] = useState<string | null>(null)
  return (
    <Modal opened title={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault()
          onName(name).then(onClose, (failure) => setError(messageOf(failure)))
        }}
      >
        <TextInput
          data-autofocus
          label="Name"
          value={name}
          error={error}
          onChange={(event) => setName(event.target.value)}
        />
        <Button className="push" type="submit" variant="filled">
          {action}
        </Button>
      </form>
    </Modal>
  )
}
