import { attempt, InputError } from '@shared/errors'
import type { GravityBase } from '@shared/study/structure'
import { GRAVITY } from '../../models/constants'
import { facesOf, overWidth } from '../../models/loads/profile'
import { derive, type Known, once, orReason, statics, whatever } from '../figures'
import type { Analysis } from './analysis'
import { check, type Findings, type Footing, loadCase, stabilityChecks, together, type Utilisation } from './checks'
import { iceCasesOf, iceTables, pilesRubble, worstOver } from './gravityIce'
import { currentDrag, waveOnBase } from './gravityWave'
import { clearanceOf, depthAt, designWave, plainWave, stormLevel } from './sea'
import { baseSketch } from './sketches'
import { validityChart } from './waveCharts'
import { ROUND_IN_WIND, windOn } from './wind'

type Base = Analysis<GravityBase>

export const DECK_CLEARANCE = 'Deck clearance'

function deckClearanceOf(analysis: Base, deck: number, least: Known): Utilisation {
  const depth = analysis.site('waterDepth')
  const share = (deck - depth.value) / least.value
  // The plain ratio would pass through infinity as the deck goes under water, so a deck that is too low goes on by its tangent.
  const isClear = share >= 1
  return {
    value: isClear ? 1 / share : 2 - share,
    formula: isClear
      ? String.raw`u = z_{\text{least}}/(\text{height of the deck} - d)`
      : String.raw`u = 2 - (\text{height of the deck} - d)/z_{\text{least}}`,
    from: [
      ['d', depth],
      ['z_{\\text{least}}', least],
      [
        '\\text{height of the deck}',
        { label: 'Deck above the seabed', unit: 'm', value: deck, origin: 'The top of the profile' },
      ],
    ],
  }
}

export function analyseGravityBase(analysis: Base): Findings {
  const { profile, onBottomMass } = analysis.structure
  const faces = facesOf(profile.map(({ height, diameter }) => ({ elevation: height, diameter })))
  const deck = profile[profile.length - 1].height
  const iceCases = iceCasesOf(analysis, faces)
  const clearance = once(() => clearanceOf(analysis, iceCases.length > 0 && pilesRubble(analysis, faces)))
  const wave = once(() => {
    const [high, low] = [depthAt(analysis, stormLevel(analysis)), depthAt(analysis, 'low')]
    return worstOver(analysis, high.value === low.value ? [high] : [high, low], (depth) => waveOnBase(analysis, depth))
  })
  const wind = once(() => {
    const depth = depthAt(analysis, 'low').value
    return windOn(
      analysis,
      depth,
      Math.max(deck, depth),
      (pressure) => ROUND_IN_WIND * overWidth(faces, depth, deck, pressure),
    )
  })
  const footing = (uplift: number): Footing => {
    if (uplift >= GRAVITY * onBottomMass) throw new InputError('The ice would lift the structure off the seabed.')
    const lifted = { label: 'Uplift from the ice', unit: 'N', value: uplift, origin: 'Computed with the ice load' }
    return {
      weight: derive('Weight on the seabed', 'N', GRAVITY * onBottomMass - uplift, statics('Weight', 'W = mg - F_V'), [
        analysis.input('onBottomMass'),
        lifted,
      ]),
      arm: derive("The base's radius", 'm', profile[0].diameter / 2, statics('Half its diameter', 'a = D/2'), [
        analysis.input(`profile.${profile[0].id}.diameter`),
      ]),
    }
  }

  const checks = [
    ...stabilityChecks(analysis, 'storm', () => ({ ...together('Storm', [wave(), wind()]), ...footing(0) })),
    ...iceCases.flatMap(([name, ice]) =>
      stabilityChecks(analysis, name.toLowerCase(), () => ({
        ...together(name, [ice(), currentDrag(analysis, depthAt(analysis, 'high')), wind()]),
        ...footing(ice().uplift),
      })),
    ),
    check(analysis, DECK_CLEARANCE, () => deckClearanceOf(analysis, deck, clearance().hullElevation)),
  ]
  const sketch = attempt(() => baseSketch(analysis))
  return {
    cases: [
      loadCase('Wave and current', wave),
      ...iceCases.map(([name, ice]) => loadCase(name, ice)),
      loadCase('Wind', wind),
    ],
    checks,
    figures: {
      wavelength: orReason('Wavelength', 'm', () => clearance().wavelength),
      crest: whatever(() => [clearance().crest])[0] ?? orReason('Crest', 'm', () => clearance().crest),
      hullElevation: orReason('Minimum deck elevation', 'm', () => clearance().hullElevation),
    },
    sketch: sketch.ok ? sketch.value : null,
    tables: whatever(() => (analysis.site('iceThickness').value > 0 ? iceTables(analysis, faces) : [])),
    charts: [
      ...whatever(() => wave().charts),
      ...whatever(() => [validityChart(plainWave(designWave(analysis, depthAt(analysis, stormLevel(analysis)))))]),
    ],
  }
}
