import { countOf, formatFixed, formatQuantity } from '../format'
import { type CheckRow, VERDICTS, type Verdict } from '../results/methods'

export const NOT_CERTIFIED =
  'Polynya is for screening concepts. Nothing in it is certified to a standard, and a design needs its own calculations.'

export const WHOLE_STUDIES = 'Whole studies'

export const VERDICT_MEANINGS: Record<Verdict, string> = {
  agrees: 'within the tolerance shown',
  disagrees: 'should agree and does not, so distrust the method',
  sourceAtFault: 'the published figure rests on a slip',
  unlike: 'the two rest on different assumptions',
  notReproducible: 'the source leaves out inputs',
}

const SMALLEST_SHOWN = 1e-4
const sign = (value: number): string => (value > 0 ? '+' : '−')

/** Ours less theirs. */
export function differenceOf({ ours, theirs, unit }: CheckRow): string {
  if (ours === null) return '–'
  if (unit === 'winterDay')
    return ours === theirs ? '0 days' : sign(ours - theirs) + countOf(Math.abs(ours - theirs), 'day')
  const share = (ours - theirs) / Math.abs(theirs)
  const size = Math.abs(share)
  return size < SMALLEST_SHOWN ? '< 0.01%' : `${sign(share)}${formatFixed(100 * size, size < 0.01 ? 2 : 1)}%`
}

export const valueText = (value: number | null, unit: string): string =>
  value === null ? '–' : formatQuantity(value, unit, 4)

export const verdictText = ({ verdict, tolerance }: CheckRow): string =>
  VERDICTS[verdict] + (tolerance === null ? '' : ` (±${formatQuantity(tolerance, 'fraction')})`)

export function tallyOf(rows: CheckRow[]): string {
  const counts = Object.entries(VERDICTS).flatMap(([verdict, words]) => {
    const count = rows.filter((row) => row.verdict === verdict).length
    return count > 0 ? [`${words}: ${count}.`] : []
  })
  return counts.join(' ')
}

/** Neighbouring rows with one giver and one reason, which then need saying only once. */
export function runsOf(rows: CheckRow[]): CheckRow[][] {
  const runs: CheckRow[][] = []
  for (const row of rows) {
    const run = runs.at(-1)
    if (run?.[0].by === row.by && run[0].reason === row.reason) run.push(row)
    else runs.push([row])
  }
  return runs
}
