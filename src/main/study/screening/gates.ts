import { countOf } from '@shared/format'
import type { ScenarioResult } from '@shared/results/scenario'
import type { GateResult } from '@shared/results/screening'
import { rigSchema } from '@shared/study/scenario'
import type { Concept } from '@shared/study/screening'
import { TYPICAL_WELL_DAYS } from '../operations/rigSeasons'
import { conceptGates, gate, open } from '../scenario/findings/gates'
import type { Setting } from '../setting'

function scenarioGate(scenario: ScenarioResult | undefined): GateResult[] {
  if (scenario?.status === 'infeasible') return [gate('Its scenario', true, scenario.reason)]
  const blocker = scenario?.warnings.find(({ severity, code }) => severity === 'blocking' && code !== 'failed-gate')
  if (blocker) return [gate('Its scenario', true, blocker.message)]
  if (scenario?.status === 'feasible') return [gate('Its scenario', false, `"${scenario.name}" is feasible.`)]
  return scenario ? [open('Its scenario', scenario.reason)] : []
}

/** A scenario that can be worked out has tried its own rigs, so a typical one serves only until then. */
function seasonGate({ blocks }: Concept, { seasons }: Setting, scenario: ScenarioResult | undefined): GateResult[] {
  const name = 'Drilling season'
  if (!blocks.drilling || blocks.drilling === 'platformRig' || (scenario && scenario.status !== 'incomplete')) return []
  const kind = blocks.drilling === 'arcticJackUp' ? 'arcticJackUp' : 'conventionalJackUp'
  const rig = rigSchema.parse({
    id: 'typical',
    name: 'A typical rig',
    kind,
    availableFrom: '2000-01-01',
    daysPerWell: TYPICAL_WELL_DAYS,
  })
  const { value, reason } = seasons.ofRig({ id: 'none', planningSeason: 'median' }, rig).planned
  return [
    value === null
      ? open(name, reason)
      : gate(
          name,
          value < TYPICAL_WELL_DAYS,
          `The season is ${countOf(Math.floor(value), 'day')}, and a typical well takes ${TYPICAL_WELL_DAYS}.`,
        ),
  ]
}

export function gatesOf(concept: Concept, setting: Setting, result: ScenarioResult | undefined): GateResult[] {
  const scenario = setting.study.scenarios.find(({ id }) => id === concept.scenarioId)
  return [...conceptGates(concept, setting, scenario), ...scenarioGate(result), ...seasonGate(concept, setting, result)]
}
