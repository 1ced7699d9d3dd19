import { keysOf } from '@shared/fields'
import { blocking, byGravity, type Finding, note, serious } from '@shared/findings'
import type { PlaceDoubt } from '@shared/results/map'
import { STAKES, type Stake, type StudyFinding } from '@shared/results/overview'
import { inOrderOfMerit, isFeasible, rankByNpv, type ScenarioResult } from '@shared/results/scenario'
import { BASIS_KEYS } from '@shared/study/designBasis'
import { verdictCaveats } from '@shared/views/verdict'
import type { Setting } from '../setting'
import { contendersOf } from './standing'

/** A row that is derived from another repeats its warnings, so each is told of the first row that has it. */
function siteFindings({ designBasis }: Setting): Finding[] {
  const all = BASIS_KEYS.flatMap((key) => designBasis[key].warnings.map((warning) => ({ ...warning, key })))
  return [...Map.groupBy(all, ({ message }) => message).values()].map(([{ code, key, message }]) => {
    const path = `site.designBasis.${key}.value`
    return code === 'overridden'
      ? note(code, path, message)
      : serious(code, path, `${designBasis[key].label}: ${message}`)
  })
}

function whyStopped(result: ScenarioResult): Finding[] {
  if (isFeasible(result) || result.warnings.some(({ message }) => message === result.reason)) return []
  return [(result.status === 'infeasible' ? blocking : serious)(result.status, `scenarios.${result.id}`, result.reason)]
}

/** Every finding of a study, each once. What could change the verdict comes first, and within that the gravest. */
export function studyFindingsOf(setting: Setting, results: ScenarioResult[], doubts: PlaceDoubt[]): StudyFinding[] {
  const ranked = rankByNpv(results)
  const stopped = results.filter((result) => !isFeasible(result))
  // A scenario with no result yet might be the best of all.
  const deciding = [...ranked.slice(0, 2), ...contendersOf(results), ...stopped.filter((each) => each.isInRunning)]
  const placesOf = (id: string | null): Finding[] =>
    doubts.filter(({ scenarioId }) => scenarioId === id).map(({ path, message }) => serious('place', path, message))
  const shared = [
    ...placesOf(null),
    ...verdictCaveats(ranked).map(({ message }) =>
      /^No tax/.test(message)
        ? serious('no-tax', 'economics.tax', message)
        : serious('unlike-recovery', 'field.reservoirs', message),
    ),
    ...siteFindings(setting),
  ]
  const all = [
    ...shared.map((finding) => ({ finding, result: null })),
    ...[...inOrderOfMerit(results), ...stopped].flatMap((result) =>
      [...whyStopped(result), ...placesOf(result.id), ...result.warnings].map((finding) => ({ finding, result })),
    ),
  ]
  const weight = ({ stake }: StudyFinding): number => keysOf(STAKES).indexOf(stake)
  return [...Map.groupBy(all, ({ finding }) => finding.message).values()]
    .map((same): StudyFinding => {
      const [{ finding }] = same.toSorted((a, b) => byGravity(a.finding, b.finding))
      const isDeciding = same.some(({ result }) => result === null || deciding.includes(result))
      const stake: Stake = finding.severity === 'note' ? 'nothing' : isDeciding ? 'verdict' : 'scenario'
      return { ...finding, stake, scenarioIds: same.flatMap(({ result }) => result?.id ?? []) }
    })
    .sort((a, b) => weight(a) - weight(b) || byGravity(a, b))
}
