import { countOf, formatQuantity, formatValue } from '@shared/format'
import type { Spread, Swing } from '@shared/results/uncertainty'
import { pairIn } from '@shared/views/uncertainty'
import type { Dossier } from '../dossier'
import { moneyIn, plainLabel } from './words'

/** What would settle an input, by the id of its driver. No study can settle a price, so prices have none. */
const INQUIRIES: [ids: RegExp, action: string][] = [
  [/(^|_)reserves$/, 'Appraise the reservoir'],
  [/(^|_)(wellRate\w*|rate|decline)$/, 'Test a well'],
  [/^estimate|^capex$|_(capex|cost|costs|hire|contingency)$/, 'Get budget prices from yards and contractors'],
  [/_(uptime|failures\w*)$/, 'Gather data on the uptime of comparable wells'],
  [/^season$|^jackUpTime$|_(time|delay)$/, 'Confirm the drilling and building schedule'],
  [/_(tariff|gasTariff)$/, "Agree the host's terms"],
  [/^opex|_(opex|fixedOpex|ice)$/, 'Draw up an operating budget'],
  [/Tax$/, 'Confirm the fiscal terms'],
]

const FEWEST_WINTERS = 10
/** Of a standardised regression coefficient. */
const TELLING_EFFECT = 0.2

function onIce({ results: { designBasis, iceClimate } }: Dossier): string[] {
  const winters = iceClimate.ok ? iceClimate.value.winters.length : 0
  if (!designBasis.iceThickness.value || winters >= FEWEST_WINTERS) return []
  return [
    `Obtain a long record of the ice. The seasons rest on ${winters > 0 ? countOf(winters, 'winter') : 'typed dates'}.`,
  ]
}

/** How far an input moves the lead over its range, or else the leader's own NPV. */
function reachOf({ points }: Swing, measure: 'lead' | 'NPV'): number {
  const values = points.flatMap(({ npvs: [own, rival] }) =>
    own === null || rival === null ? [] : own - (measure === 'lead' ? rival : 0),
  )
  return values.length > 0 ? Math.max(...values) - Math.min(...values) : 0
}

/** Each action with its reason: first those that drive the trials, and then those that move the measure most. */
function stepsFor(
  dossier: Dossier,
  swings: Swing[],
  measure: 'lead' | 'NPV',
  spread: Spread | undefined,
): [string, string][] {
  const effectOf = ({ driver }: Swing): number => {
    const effect = Math.abs(spread?.drivers.find(({ label }) => label === driver.label)?.effect ?? 0)
    return effect >= TELLING_EFFECT ? effect : 0
  }
  const ranked = swings
    .filter((swing) => reachOf(swing, measure) > 1)
    .sort((a, b) => effectOf(b) - effectOf(a) || reachOf(b, measure) - reachOf(a, measure))
  const byAction = Map.groupBy(ranked, ({ driver }) => INQUIRIES.find(([ids]) => ids.test(driver.id))?.[1])
  return [...byAction].flatMap(([action, [swing]]): [string, string][] => {
    const { driver, points } = swing
    const range = `${formatValue(points[0].value, driver.unit)} to ${formatQuantity(points[points.length - 1].value, driver.unit)}`
    const moved = `moves the ${measure} by ${moneyIn(dossier)(reachOf(swing, measure))}`
    return action
      ? [[action, `From ${range}${driver.isShare ? ' of the plan' : ''}, “${plainLabel(driver.label)}” ${moved}.`]]
      : []
  })
}

/** What to find out before the next decision: what most sways the choice, what most sways the value, and then the rest. */
export function nextStepsOf(dossier: Dossier, most: number): string[] {
  const { sensitivity } = dossier
  if (!sensitivity.ok) return []
  const { swings, pair } = sensitivity.value
  const [best, rival] = pair
  const trials = dossier.trials.ok ? dossier.trials.value : undefined
  const onValue = stepsFor(
    dossier,
    swings,
    'NPV',
    trials?.scenarios.find(({ id }) => id === best.id),
  )
  const onChoice = rival ? stepsFor(dossier, swings, 'lead', trials && pairIn(trials, best.id, rival.id)) : onValue
  const all = [...onChoice.slice(0, 1), ...onValue.slice(0, 1), ...onChoice.slice(1)]
  const steps = [...Map.groupBy(all, ([action]) => action).values()].map(([[action, why]]) => `${action}. ${why}`)
  const ice = onIce(dossier)
  return [...steps.slice(0, most - ice.length), ...ice]
}
