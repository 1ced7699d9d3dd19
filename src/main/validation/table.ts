import type { CheckRow } from '@shared/results/methods'
import { CASES } from './cases/all'
import { runCase } from './runCase'
import { egorovRows } from './studies/egorov'
import { jusohRows } from './studies/jusoh'
import { urychevaRows } from './studies/urycheva'

/** Every check, computed now. Only the outside values are stored. */
export async function validationTable(): Promise<CheckRow[]> {
  return [...CASES.flatMap(runCase), ...jusohRows(), ...(await urychevaRows()), ...(await egorovRows())]
}
