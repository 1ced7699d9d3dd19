import type { CheckRow } from '@shared/results/methods'
import { latticeWaveLoad } from '../../models/structures/lattice'
import { atFault, type Claim, judge, notReproducible } from '../check'
import { UNCHECKED } from '../unchecked'

const [SHEAR, MOMENT] = [2.623e6, 9.942e6]

/** The loads need inputs that the paper lacks. The height at which they act hardly depends on those. */
export function jusohRows(): CheckRow[] {
  const { id, run } = latticeWaveLoad
  const { baseShear, overturningMoment } = run(UNCHECKED[id].inputs).outputs
  const row = (quantity: string, unit: string, theirs: number, ours: number | null, claim: Claim): CheckRow =>
    judge({ model: id, quantity, unit, theirs, ours, by: 'Jusoh, table 5 and conclusions' }, claim)
  const tenfold = atFault(
    "The moment is ten times too small: the paper's own loads in its table 4 give about 103 MN·m. As printed, the wave would push just above the seabed.",
  )
  return [
    row(
      'Aft leg: base shear',
      'N',
      SHEAR,
      null,
      notReproducible("The text gives no leg width, bracing or current. The paper's own table 4 adds up to 2.45 MN."),
    ),
    row('Aft leg: overturning moment', 'N·m', MOMENT, null, tenfold),
    row(
      'Height at which the load acts: moment over shear',
      'm',
      MOMENT / SHEAR,
      overturningMoment / baseShear,
      tenfold,
    ),
    row(
      'Stress utilisation',
      '',
      0.45,
      null,
      notReproducible("It needs the steel's grade and the hull's weight, and the paper has neither."),
    ),
  ]
}
