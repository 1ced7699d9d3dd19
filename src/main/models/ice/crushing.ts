import { choice, keysOf, positive } from '@shared/fields'
import { CRUSHING_METHODS } from '@shared/study/structure'
import { type Caution, defineModel, output, outside, symbol } from '../model'

export const iceThickness = positive('Ice thickness', 'm', 30)
export const waterlineWidth = positive('Width at the ice', 'm', 2000)

/** A strength typed in MPa where Pa are wanted would give a calm, tiny load. */
export const strengthCaution = (label: string, strength: number): Caution => outside(label, strength, [5e4, 2e7], 'Pa')

export const iceCrushing = defineModel({
  id: 'ice.crushing',
  title: 'Ice crushing on a vertical face',
  source:
    'Uniform pressure and Korzhavin as in Egorov (2018), section 2.3.1; ISO 19906:2010, where the strength is its ice strength coefficient and not a compressive strength',
  range:
    'Level ice on a rigid vertical face, with a strength of 0.05 to 20 MPa. The ISO formula needs a face wider than twice the thickness, and a strength coefficient of about 1.8 MPa (Baltic) to 2.8 MPa (Arctic).',
  formula: String.raw`\begin{aligned}\text{uniform: }& F = \sigma_c w h \qquad \text{Korzhavin: } F = I k_1 k_2\,\sigma_c w h,\ I = \sqrt{1 + 5h/w}\\ \text{ISO: }& F = C_R\,w h\,(h/1\,\mathrm m)^n (w/h)^{-0.16},\quad n = \min(-0.5 + h/5,\ -0.3)\end{aligned}`,
  inputs: {
    method: choice('Method', keysOf(CRUSHING_METHODS)),
    thickness: symbol('h', iceThickness),
    width: symbol('w', waterlineWidth),
    strength: symbol('\\sigma_c, C_R', positive('Compressive strength, or ISO strength coefficient', 'Pa')),
    shapeFactor: symbol('k_1', positive('Shape factor (Korzhavin)', '', 2).default(0.9)),
    contactFactor: symbol('k_2', positive('Contact factor (Korzhavin)', '', 2).default(1)),
    indentationFactor: positive('Indentation factor (Korzhavin)', '', 10).optional(),
  },
  outputs: { horizontal: output('Horizontal load', 'N', 'F'), pressure: output('Mean pressure', 'Pa') },
  compute({ method, thickness, width, strength, shapeFactor, contactFactor, indentationFactor }) {
    let pressure = strength
    if (method === 'korzhavin')
      pressure *= shapeFactor * contactFactor * (indentationFactor ?? Math.sqrt(1 + (5 * thickness) / width))
    if (method === 'iso19906-2010')
      pressure *= thickness ** Math.min(-0.5 + thickness / 5, -0.3) * (width / thickness) ** -0.16
    return { horizontal: pressure * width * thickness, pressure }
  },
  cautions: ({ method, thickness, width, strength }) => [
    strengthCaution('The strength', strength),
    method === 'iso19906-2010' &&
      width / thickness < 2 && {
        code: 'outside-range',
        message: 'The ISO formula is for faces wider than twice the ice thickness.',
      },
    method === 'iso19906-2010' &&
      strength < 1.8e6 && {
        code: 'low-coefficient',
        message:
          "The ISO strength coefficient is below the 1.8 MPa of the Baltic; Arctic seas take 2.8 MPa. It is not the ice's compressive strength.",
      },
  ],
})
