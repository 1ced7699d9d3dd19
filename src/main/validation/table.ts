import type { CheckRow } from '@shared/results/methods'
import { CASES } from './cases/all'
import { runCase } from './runCase'
import { egorovRows } from './studies/egorov'
import { jusohRows } from './studies/jusoh'
import { gumbelRows, simulatedRows } from './studies/ommani'
import { urychevaRows } from './studies/urycheva'

/** Computed now; only the outside values are stored. A slow bergy-bit case is asked for alone, by its number. */
export async function validationTable(simulated: number | null = null): Promise<CheckRow[]> {
  if (simulated !== null) return simulatedRows(simulated)

  return [
    ...CASES.flatMap(runCase),
    ...jusohRows(),
    ...(await urychevaRows()),
    ...(await egorovRows()),
    ...gumbelRows(),
  ]
}
