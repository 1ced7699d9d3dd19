import { Button, Checkbox, Modal, NativeSelect, TextInput } from '@mantine/core'
import { attempt, messageOf } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { countOf } from '@shared/format'
import { type MoneyTerms, REUSE_KINDS, type ReuseItem, type ReuseOffer } from '@shared/reuse'
import { parseTypedNumber } from '@shared/typedInput'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { api, showDone, showError } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { Problem, Working } from '../components/Notices'

interface Typed {
  rates: Record<string, string>
  inflationPercent: string
}

const termsOf = ({ rates, inflationPercent }: Typed): MoneyTerms => ({
  rates: Object.fromEntries(
    Object.entries(rates).flatMap(([code, text]) => (text.trim() ? [[code, parseTypedNumber(text)]] : [])),
  ),
  inflation: inflationPercent.trim() ? parseTypedNumber(inflationPercent) / 100 : undefined,
})

const isOffered = ({ refusal, isHere }: ReuseItem): boolean => !refusal && !isHere

function Items(props: { items: ReuseItem[]; ticked: string[]; onTicked(keys: string[]): void }): ReactNode {
  const { items, ticked, onTicked } = props
  const kinds = keysOf(REUSE_KINDS).filter((kind) => items.some((item) => item.kind === kind))
  return kinds.map((kind) => (
    <div key={kind} style={{ display: 'flex', gap: 12 }}>
      <strong style={{ flex: '0 0 80px' }}>{REUSE_KINDS[kind]}</strong>
      <div className="stack" style={{ flex: 1, gap: 6, overflowWrap: 'anywhere' }}>
        {items
          .filter((item) => item.kind === kind)
          .map((item) => (
            <div key={item.key}>
              <Checkbox
                size="xs"
                label={item.name}
                styles={{ label: { fontSize: 'inherit', color: 'inherit' } }}
                disabled={!isOffered(item)}
                checked={isOffered(item) && ticked.includes(item.key)}
                onChange={({ target }) =>
                  onTicked(target.checked ? [...ticked, item.key] : ticked.filter((key) => key !== item.key))
                }
              />
              <p className="note" style={{ marginLeft: 28 }}>
                {item.isHere ? 'Already in this project.' : (item.refusal ?? item.notes.join(' '))}
              </p>
            </div>
          ))}
      </div>
    </div>
  ))
}

function MoneyFields(props: { offer: ReuseOffer; typed: Typed; onTyped(typed: Typed): void }): ReactNode {
  const { offer, typed, onTyped } = props
  const { currency, valuationYear } = useProject().study.economics
  return (
    <div className="row">
      {offer.currencies.map((code) => (
        <TextInput
          key={code}
          w={200}
          label={`Exchange rate (${currency}/${code})`}
          value={typed.rates[code] ?? ''}
          onChange={({ target }) => onTyped({ ...typed, rates: { ...typed.rates, [code]: target.value } })}
        />
      ))}
      {offer.moneyYear !== null && (
        <TextInput
          w={220}
          label={`Inflation, ${offer.moneyYear} to ${valuationYear} (% a year)`}
          value={typed.inflationPercent}
          onChange={({ target }) => onTyped({ ...typed, inflationPercent: target.value })}
        />
      )}
    </div>
  )
}

function Offer({ from, onClose }: { from: string; onClose(): void }): ReactNode {
  const { project, apply } = useProject()
  const [typed, setTyped] = useState<Typed>({ rates: {}, inflationPercent: '' })
  const [ticked, setTicked] = useState<string[]>([])
  const [fault, setFault] = useState<string | null>(null)
  const [isBringing, setBringing] = useState(false)
  const read = attempt(() => termsOf(typed))
  const terms = read.ok ? read.value : {}
  // The fields stay on show while what is typed in them is refused.
  const plain = useProjectQuery(['reuse', from, { rates: {} }], () => api.reuse.offer.query({ project, from }))
  const offer = useProjectQuery(['reuse', from, terms], () => api.reuse.offer.query({ project, from, ...terms }))
  if (plain.error) return <Problem>{plain.error.message}</Problem>
  if (!plain.data) return <Working />
  const { name, items, currencies, moneyYear } = offer.data ?? plain.data
  const offered = items.filter(isOffered).map(({ key }) => key)
  const keys = offered.filter((key) => ticked.includes(key))
  const badTerms = read.ok ? offer.error?.message : read.reason
  function bring(): void {
    setBringing(true)
    apply(() => api.reuse.bring.mutate({ project, from, keys, ...terms })).then(
      () => {
        showDone(`Brought ${countOf(keys.length, 'item')} over from ${name}.`)
        onClose()
      },
      (error) => {
        setBringing(false)
        setFault(messageOf(error))
      },
    )
  }
  return (
    <>
      <Items items={items} ticked={ticked} onTicked={setTicked} />
      {(currencies.length > 0 || moneyYear !== null) && (
        <MoneyFields offer={{ name, items, currencies, moneyYear }} typed={typed} onTyped={setTyped} />
      )}
      {(badTerms ?? fault) && <Problem>{badTerms ?? fault}</Problem>}
      <div className="row">
        <Button disabled={keys.length === offered.length} onClick={() => setTicked(offered)}>
          Select all
        </Button>
        <Button
          className="push"
          variant="filled"
          disabled={keys.length === 0 || !!badTerms}
          loading={isBringing}
          onClick={bring}
        >
          Bring over
        </Button>
      </div>
    </>
  )
}

export function ReuseDialog({ onClose }: { onClose(): void }): ReactNode {
  const { project } = useProject()
  const start = useQuery({ queryKey: ['projects to reuse'], queryFn: () => api.projects.start.query(), gcTime: 0 })
  const [chosen, setChosen] = useState<string | null>(null)
  const others = (start.data?.recent ?? [])
    .filter((entry) => entry.project !== project)
    .map((entry) => ({ value: entry.project, label: entry.name }))
  if (chosen && !others.some(({ value }) => value === chosen)) others.push({ value: chosen, label: chosen })
  const from = chosen ?? others.at(0)?.value
  const browse = (): void => void api.projects.choose.mutate().then((path) => path && setChosen(path), showError)
  return (
    <Modal opened size={680} title="Bring over from another project" onClose={onClose}>
      <div className="stack">
        <div className="row" style={{ alignItems: 'end' }}>
          {from && (
            <NativeSelect
              flex={1}
              label="From"
              data={others}
              value={from}
              onChange={({ target }) => setChosen(target.value)}
            />
          )}
          {start.data?.hasDialogs && <Button onClick={browse}>Choose a file…</Button>}
        </div>
        {start.error && <Problem>{start.error.message}</Problem>}
        {start.data && (
          <p className="note">
            {from
              ? 'The other project is only read. One undo takes back all that you bring over.'
              : start.data.hasDialogs
                ? 'Choose the project whose datasets, structures, tax, prices or cost rates you want.'
                : 'There is no other project in the projects folder. Copy one there, and open this dialog again.'}
          </p>
        )}
        {from && <Offer key={from} from={from} onClose={onClose} />}
      </div>
    </Modal>
  )
}
