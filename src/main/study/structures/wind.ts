import type { BottomFounded } from '@shared/study/structure'
import { windLoad, windPressure } from '../../models/loads/wind'
import { methodOf } from '../../models/model'
import { derive } from '../figures'
import type { Analysis } from './analysis'
import { ABOUT_SEABED, type Push } from './sea'

/** Wind on hull and topside, whose underside is `underside` above the seabed, and on what `exposed` integrates below it. */
export function windOn(
  analysis: Analysis<BottomFounded>,
  depth: number,
  underside: number,
  exposed: (pressure: (aboveSeabed: number) => number) => number,
): Push {
  const { windArea, windCentre } = analysis.structure
  const speed = analysis.site('windSpeed')
  const pressure = (aboveSeabed: number): number => windPressure(speed.value, aboveSeabed - depth)
  const centre = underside + windCentre
  const force = windArea * pressure(centre)
  const onLegs = {
    label: 'On the exposed legs or shaft',
    unit: 'N',
    value: exposed(pressure),
    origin: 'Computed with a shape coefficient of 0.7',
  }
  const height = {
    label: 'Height of the centre above the sea',
    unit: 'm',
    value: centre - depth,
    origin: 'From the structure',
  }
  const shear = derive('Wind', 'N', force + onLegs.value, methodOf(windLoad), [
    ['U_{10}', speed],
    ['A', analysis.input('windArea')],
    ['z', height],
    onLegs,
  ])
  return {
    shear,
    moment: derive('Wind', 'N·m', force * centre + exposed((z) => pressure(z) * z), ABOUT_SEABED, [shear, height]),
  }
}

export const ROUND_IN_WIND = 0.7
