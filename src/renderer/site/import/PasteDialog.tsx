import { Button, Modal, Textarea } from '@mantine/core'
import { type ReactNode, useState } from 'react'

export function PasteDialog({ onText, onClose }: { onText(text: string): void; onClose(): void }): ReactNode {
  const [text, setText] = useState('')
  return (
    <Modal opened size="lg" title="Paste a table" onClose={onClose}>
      <div className="stack">
        <Textarea
          data-autofocus
          rows={12}
          label="Copy the cells with their header row, and paste them here"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Button className="push" variant="filled" disabled={text.trim() === ''} onClick={() => onText(`${text}\n`)}>
          Read it
        </Button>
      </div>
    </Modal>
  )
}
