import { attempt, InputError } from '@shared/errors'
import { lowerFirst } from '@shared/format'
import type { Layout } from '@shared/results/layout'
import type { BuiltScenario } from '@shared/study/built'
import { fieldAt } from '@shared/study/provenance'
import { type Scenario, withSlots } from '@shared/study/scenario'
import { type Estimate, withEstimate } from '../estimate/estimate'
import { layoutOf } from '../layout/layout'
import type { Setting } from '../setting'
import type { DesignNotes } from './conditions'
import { type Duty, dutiesOf, withCapacities } from './duty'
import { stopBeforeDesign } from './findings/stops'
import { withMarineWork } from './marineWork'

/** A scenario with its sizes, dates and costs settled, or the reason why they cannot be. */
export interface Design extends DesignNotes {
  duties: Map<string, Duty>
  /** Null where everything is typed. */
  estimate: Estimate | null
  /** Null where no facility has a kind. */
  layout: Layout | null
  built: BuiltScenario | null
}

function requireAll<Entry extends { id: string; name: string }, Key extends keyof Entry & string>(
  entries: Entry[],
  path: string,
  keys: Key[],
): (Entry & { [Each in Key]: NonNullable<Entry[Each]> })[] {
  for (const entry of entries) {
    const missing = keys.find((key) => entry[key] === null)
    if (!missing) continue
    const field = `${path}.${entry.id}.${missing}`
    throw new InputError(
      `Type the ${lowerFirst(fieldAt(field).label)} of ${entry.name}, which cannot be estimated.`,
      field,
    )
  }
  return entries as (Entry & { [Each in Key]: NonNullable<Entry[Each]> })[]
}

/** Refuses a scenario in which something is still neither typed nor estimated. */
function asBuilt(scenario: Scenario): BuiltScenario {
  const path = `scenarios.${scenario.id}`
  return {
    ...scenario,
    facilities: requireAll(scenario.facilities, `${path}.facilities`, [
      'wellSlots',
      'readyDate',
      'phasing',
      'fixedOpex',
      'abandonment',
    ]),
    wells: requireAll(scenario.wells, `${path}.wells`, ['cost']),
    rigs: requireAll(scenario.rigs, `${path}.rigs`, ['availableFrom', 'daysPerWell', 'dayRate', 'mobilisation']),
  }
}

/** Each step fills in more of the scenario. One that lacks an input throws an InputError. */
function build(setting: Setting, typed: Scenario, design: Design): BuiltScenario {
  const { economics } = setting.study
  design.duties = dutiesOf(typed, setting.reservoirs, economics)
  const facilities = typed.facilities.map((facility) => {
    const duty = design.duties.get(facility.id)
    return withSlots(duty ? withCapacities(facility, duty, economics) : facility, typed)
  })
  const laidOut = layoutOf(setting, { ...typed, facilities }, design.duties, design)
  return withMarineWork(asBuilt(withEstimate(setting, laidOut, design)), setting, design)
}

export function designOf(setting: Setting, typed: Scenario): Design {
  const design: Design = {
    findings: [],
    gantt: [],
    stop: stopBeforeDesign(setting, typed),
    duties: new Map(),
    estimate: null,
    layout: null,
    built: null,
  }
  if (design.stop) return design
  const built = attempt(() => build(setting, typed, design))
  if (built.ok) design.built = built.value
  else design.stop ??= { status: 'incomplete', reason: built.reason }
  return design
}
