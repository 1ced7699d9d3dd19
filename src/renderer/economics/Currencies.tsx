import { Button, Modal, TextInput } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { isSwap } from '@shared/study/currency'
import type { Money } from '@shared/study/economics'
import { parseTypedNumber } from '@shared/typedInput'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { useProject } from '../api/project'
import { Problem } from '../components/Notices'
import { Panel } from '../components/Panel'
import { Field } from '../fields/Field'

type Role = Money['currency']
const ROLES = { main: 'project currency', second: 'second currency' }

function CurrencyDialog({ role, onClose }: { role: Role; onClose(): void }): ReactNode {
  const { project, study, apply } = useProject()
  const [old] = useState(role === 'main' ? study.economics.currency : study.economics.secondCurrency)
  const [typed, setTyped] = useState('')
  const [rate, setRate] = useState('')
  const [fault, setFault] = useState<string | null>(null)
  const code = typed.trim().toUpperCase()
  const swaps = isSwap(study.economics, role, code)
  const convert = (): Promise<void> =>
    apply(async () =>
      api.study.changeCurrency.mutate({
        project,
        role,
        code,
        rate: swaps || !rate.trim() ? undefined : parseTypedNumber(rate),
      }),
    ).then(onClose, (error) => setFault(messageOf(error)))
  return (
    <Modal opened title={`Change the ${ROLES[role]} from ${old}`} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault()
          void convert()
        }}
      >
        <TextInput
          data-autofocus
          label="New currency"
          placeholder="such as NOK"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        {!swaps && (
          <TextInput
            label={`One ${old} buys`}
            rightSection={code}
            rightSectionWidth={60}
            value={rate}
            onChange={(event) => setRate(event.target.value)}
          />
        )}
        <p className="note">
          {swaps
            ? 'The two currencies change places, at the present exchange rate. Each sum stays in the currency that it was typed in.'
            : `Every price and cost in ${old} is converted at this rate, so it is worth what it was.`}
        </p>
        {fault && <Problem>{fault}</Problem>}
        <Button className="push" type="submit" variant="filled">
          Convert
        </Button>
      </form>
    </Modal>
  )
}

export function Currencies(): ReactNode {
  const { currency, secondCurrency } = useProject().study.economics
  const [changing, setChanging] = useState<Role | null>(null)
  return (
    <Panel title="Currencies">
      <div className="row">
        <Button onClick={() => setChanging('main')}>Project currency: {currency}…</Button>
        <Button onClick={() => setChanging('second')}>Second currency: {secondCurrency}…</Button>
      </div>
      <div className="fields">
        <Field path="economics.exchangeRate" shownAs={{ symbol: `${currency} per ${secondCurrency}`, scale: 1 }} />
        {currency !== 'USD' && secondCurrency !== 'USD' && (
          <Field
            path="economics.dollarRate"
            shownAs={{ symbol: currency, scale: 1 }}
            placeholder="needed for estimates"
          />
        )}
      </div>
      {changing && <CurrencyDialog role={changing} onClose={() => setChanging(null)} />}
    </Panel>
  )
}
