import { Menu } from '@mantine/core'
import { formatMoney, formatNumber } from '@shared/format'
import { isFeasible } from '@shared/results/scenario'
import { currencyOf, type Money } from '@shared/study/economics'
import { valueAt } from '@shared/study/paths'
import { fieldAt, originAt, provenanceAt } from '@shared/study/provenance'
import { ChevronDown, Link2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { View } from '../api/client'
import { set, update } from '../api/edits'
import { useProject } from '../api/project'
import { useDisplay } from '../components/display'
import { codecAt, type Look } from './codecs'
import { Choice, type Framing, Toggle, TypedInput } from './Inputs'
import { inUnits } from './inUnits'

export interface FieldProps extends Look, Partial<Framing> {
  /** Of the input in the study. Its label and unit come from the schema. */
  path: string
  placeholder?: string
  multiline?: boolean
  /** Its table names the unit, and must then follow the project's units itself. */
  hideUnit?: boolean
}

const NO_MONEY: Money = { amount: 0, currency: 'main' }

/** What the estimate puts in an input that is left empty, where its scenario is on show. */
function estimateAt({ scenarios }: View['results'], path: string): unknown {
  const shown = scenarios?.shown
  return shown && isFeasible(shown) ? shown.estimate?.filled[path] : undefined
}

const roughly = (text: string): string => text.replace(/\d+\.\d+/g, (number) => formatNumber(Number(number)))

function CurrencyMenu({
  path,
  label,
  symbol,
  money,
}: {
  path: string
  label: string
  symbol: string
  money: Money
}): ReactNode {
  const { study, edit } = useProject()
  const { economics, costRates } = study
  return (
    <Menu>
      <Menu.Target>
        <button type="button" className="unit" title={money.rateId ? originAt(study, path) : `Currency of ${label}`}>
          {money.rateId && <Link2 size={12} role="img" aria-label="From the cost library" />}
          {symbol}
          <ChevronDown size={11} />
        </button>
      </Menu.Target>
      <Menu.Dropdown mah={420} style={{ overflow: 'auto' }}>
        <Menu.Label>The same number, in</Menu.Label>
        {(['main', 'second'] as const).map((currency) => (
          <Menu.Item
            key={currency}
            onClick={() => edit(update<Money | null>(path, (typed) => ({ amount: (typed ?? money).amount, currency })))}
          >
            {currencyOf({ amount: 0, currency }, economics)}
          </Menu.Item>
        ))}
        {path.startsWith('scenarios.') && costRates.length > 0 && (
          <>
            <Menu.Label>Or follow the cost library</Menu.Label>
            {costRates.map(({ id, name, cost, per: each }) => (
              <Menu.Item
                key={id}
                onClick={() => edit([set(path, { ...cost, rateId: id })])}
                rightSection={
                  <span className="note">
                    {formatMoney(cost.amount, currencyOf(cost, economics))}
                    {each && `/${each}`}
                  </span>
                }
              >
                {name}
              </Menu.Item>
            ))}
          </>
        )}
      </Menu.Dropdown>
    </Menu>
  )
}

export function Provenance({ path }: { path: string }): ReactNode {
  const { study } = useProject()
  const noted = provenanceAt(study, path)
  return (
    noted && (
      <span className={`provenance ${noted.kind}`} title={originAt(study, path)}>
        {noted.kind === 'assumption' ? 'assumed' : 'sourced'}
      </span>
    )
  )
}

/** One input of the study, saved as soon as it is entered. */
export function Field(props: FieldProps): ReactNode {
  const { study, tryEdit, edit, results } = useProject()
  const display = useDisplay()
  const { path, options, hideUnit, per = '', hideLabel, wide, width, placeholder, multiline } = props
  const info = fieldAt(path)
  const label = props.label ?? info.label
  const value = valueAt(study, path)
  const framing = { path, label, hideLabel, wide, width, aside: props.aside ?? <Provenance path={path} /> }
  if (info.type === 'boolean')
    return <Toggle label={label} checked={value === true} onValue={(checked) => edit([set(path, checked)])} />
  if (options)
    return (
      <Choice
        {...framing}
        value={String(value ?? '')}
        options={options}
        onValue={(chosen) => tryEdit([set(path, chosen || null)])}
      />
    )
  const estimate = value === null ? estimateAt(results, path) : undefined
  // An empty sum is typed in the currency that its field shows.
  const standIn = info.unit === 'money' ? (estimate ?? NO_MONEY) : null
  const money = standIn && ((value ?? standIn) as Money)
  const shownAs = money ? { symbol: currencyOf(money, study.economics) + per, scale: 1 } : props.shownAs
  const plain = codecAt(path, { ...props, shownAs })
  const codec = inUnits(plain, `${info.label}, ${label}`, display)
  // Text that is typed back as it was keeps its last digits, and its tie to the cost library.
  const read = (text: string, present: unknown): unknown =>
    text === codec.show(present) ? present : codec.read(text, present ?? standIn)
  const unit = money ? (
    <CurrencyMenu path={path} label={label} symbol={codec.symbol} money={money} />
  ) : hideUnit ? (
    ''
  ) : undefined
  return (
    <TypedInput
      key={path}
      {...framing}
      value={value}
      codec={codec}
      onValue={(_, text) => tryEdit(update(path, (present) => read(text, present)))}
      placeholder={estimate === undefined ? placeholder : roughly(plain.show(estimate))}
      multiline={multiline}
      unit={unit}
    />
  )
}

/** Plain fields for some keys of one entry. */
export function Fields({ at, keys }: { at: string; keys: string[] }): ReactNode {
  return keys.map((key) => <Field key={key} path={`${at}.${key}`} />)
}
