import { attempt } from '@shared/errors'
import { keysOf } from '@shared/fields'
import type { Lever, Levers } from '@shared/results/overview'
import { COST_LIBRARY } from '@shared/study/costLibrary'
import { describePath, updateVariants } from '@shared/study/differences'
import { applyChange, isContainer, keysIn, valueAt } from '@shared/study/paths'
import { fieldAt, inputAt, noteOn } from '@shared/study/provenance'
import type { Scenario } from '@shared/study/scenario'
import { type Study, studySchema } from '@shared/study/study'
import { assumedIn } from '../concepts/assumptions'
import { reservoirInput } from '../field/reservoirFigures'
import type { Records } from '../records'
import { outcomeOf } from '../scenario/outcome'
import { type Setting, settingOf } from '../setting'

type Assumption = Pick<Lever, 'label' | 'path' | 'value' | 'unit' | 'why'>

/** A change below this share of the NPV is rounding. */
const NEGLIGIBLE = 1e-6

function assumedOfScenarios(study: Study, pair: Scenario[]): Assumption[] {
  const withBases = (id: string | null | undefined): string[] =>
    id ? [id, ...withBases(study.scenarios.find((each) => each.id === id)?.baseId)] : []
  const ids = pair.flatMap(({ id }) => withBases(id))
  return Object.keys(study.provenance).flatMap((path) => {
    const [list, id] = keysIn(path)
    const noted = list === 'scenarios' && ids.includes(id) ? noteOn(study, path) : null
    if (noted?.kind !== 'assumption' || valueAt(study, path) == null) return []
    const { value, unit } = inputAt(study, path)
    return typeof value === 'number' ? { label: describePath(study, path), path, value, unit, why: noted.text } : []
  })
}

const assumedRates = ({ costBasis }: Study): Assumption[] =>
  keysOf(COST_LIBRARY)
    .filter((id) => COST_LIBRARY[id].isAssumed && !(id in costBasis.rates))
    .map((id) => {
      const { name, value } = COST_LIBRARY[id]
      return { label: name, path: `costBasis.rates.${id}`, value, unit: '', why: 'a rate of the cost library' }
    })

const MARKET = 'costBasis.marketBrent'

/** The reserves and the level of the estimate are in doubt whoever gave them. */
function alwaysInDoubt({ study, reservoirs }: Setting): Assumption[] {
  const why = 'no more than an estimate'
  return [
    ...reservoirs.map((reservoir) => ({
      label: `${reservoir.name}: Reserves`,
      path: `field.reservoirs.${reservoir.id}.recoverable.middle`,
      value: reservoir.recoverable.middle,
      unit: reservoirInput(study, reservoir, 'recoverable.middle').unit,
      why,
    })),
    {
      label: 'Level of the whole cost estimate',
      path: 'costBasis.ownFactor',
      value: study.costBasis.ownFactor,
      unit: '',
      why,
    },
  ]
}

/** A share near the whole, such as an uptime, is in doubt by a part of what it lacks. */
function endsOf({ value, unit }: Assumption, swing: number): number[] {
  const reach = swing * (unit === 'fraction' && value > 0.5 && value < 1 ? 1 - value : value)
  return [value - reach, value + reach]
}

/** The study with one input typed, or null where the input cannot take that value. */
function withTyped(study: Study, path: string, amount: number): Study | null {
  const draft = structuredClone(study)
  const present = valueAt(study, path)
  const value = fieldAt(path).unit === 'money' && isContainer(present) ? { ...present, amount } : amount
  applyChange(draft, { op: 'set', path, value })
  updateVariants(study, draft)
  return studySchema.safeParse(draft).data ?? null
}

/**
 * Swings each assumed input to either side, alone, through the whole chain. What is estimated is sized again, and the
 * wells stay as planned. The pair is the leader and the runner-up, which need not be among the study's scenarios.
 */
export function leversOf(study: Study, records: Records, pair: Scenario[]): Levers {
  const npvsIn = (changed: Study): (number | null)[] => {
    const setting = settingOf(changed, records)
    return pair.map((given) => {
      const outcome = outcomeOf(setting, changed.scenarios.find(({ id }) => id === given.id) ?? given)
      return outcome.stop ? null : outcome.flow.npv
    })
  }
  const [npv, rival = 0] = npvsIn(study).map((each) => each ?? 0)
  const { swing } = study.uncertainty
  const setting = settingOf(study, records)
  const given = assumedIn(setting).map((each) =>
    each.path === MARKET ? { ...each, label: 'Cost market, as set by the recent Brent price' } : each,
  )
  const assumed = [...alwaysInDoubt(setting), ...given, ...assumedRates(study), ...assumedOfScenarios(study, pair)]
  const tried = assumed.filter(
    ({ path, value }, i) => value !== 0 && assumed.findIndex((each) => each.path === path) === i,
  )
  const levers = tried.map((assumption): Lever => {
    const lever = { ...assumption, npvChange: 0, leadChange: 0, overturns: false }
    for (const end of endsOf(assumption, swing)) {
      const changed = withTyped(study, assumption.path, end)
      const found = changed && attempt(() => npvsIn(changed))
      if (!found?.ok) continue
      const [first, second = 0] = found.value
      if (first === null) lever.overturns = true
      else lever.npvChange = Math.max(lever.npvChange, Math.abs(first - npv))
      if (first === null || second === null) continue
      lever.leadChange = Math.max(lever.leadChange, Math.abs(first - second - (npv - rival)))
      lever.overturns ||= (first - second) * (npv - rival) < 0
    }
    return lever
  })
  return {
    names: pair.map(({ name }) => name),
    swing,
    tried: tried.length,
    levers: levers
      .filter((each) => each.overturns || Math.max(each.npvChange, each.leadChange) > NEGLIGIBLE * Math.abs(npv))
      .sort((a, b) => Number(b.overturns) - Number(a.overturns) || b.leadChange - a.leadChange),
  }
}
