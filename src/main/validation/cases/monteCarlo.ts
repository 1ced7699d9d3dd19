import { atFault, type Case, type Claim, within } from '../check'
import { MONOCONE_ICE } from './ice'
import { MONOPOD_SHAFT } from './waves'

const normal = (mean: number, sd: number): object => ({ distribution: 'normal', mean, sd })

/** Egorov (2018), appendix B. The waves are the mean and spread of his table 2-3. */
const thickness = normal(1.201, 0.1021)
const strength = normal(1_415_410, 269_004.1)
const waves = { height: normal(3.175, 0.414), period: normal(9.265, 1.092) }

const EGOROV = 'Egorov (2018), chapter 2'
const NORMAL_FIT = 'reads its levels off a normal curve laid through 1000 draws, which understates the tail'

const crushing = (method: string): object => ({
  model: 'ice.crushing',
  output: 'horizontal',
  inputs: { method, width: 35, thickness, strength },
  samples: 1_000_000,
})
const bending = (width: number): object => ({
  model: 'ice.elasticBeam',
  output: 'horizontal',
  inputs: { ...MONOCONE_ICE, flexuralStrength: 5e5, width, thickness },
  samples: 200_000,
})

const levels = (name: string, inputs: object, by: string, meganewtons: number[], claim: Claim): Case => ({
  model: 'reliability.monteCarlo',
  name,
  inputs,
  by,
  claim,
  theirs: Object.fromEntries(
    ['1 in 10', '1 in 100', '1 in 10 000'].map((odds, i) => [`levels.${i}`, [odds, meganewtons[i] * 1e6]]),
  ),
})

export const MONTE_CARLO_CASES: Case[] = [
  levels(
    'ISO crushing on 35 m, by ice of 1.2 ± 0.1 m and 1.42 ± 0.27 MPa',
    crushing('iso19906-2010'),
    'NumPy, on 20 million draws',
    [41.48, 49.09, 59.857],
    within(0.01),
  ),
  levels(
    'Ice on the monopod, ISO',
    crushing('iso19906-2010'),
    EGOROV,
    [40.96, 47.52, 56.52],
    atFault(`The thesis ${NORMAL_FIT}.`),
  ),
  levels(
    'Ice on the monopod, uniform pressure',
    crushing('uniform'),
    EGOROV,
    [62.72, 73.56, 88.01],
    atFault(`These figures are short of a factor of 1.2, the thickness. The thesis also ${NORMAL_FIT}.`),
  ),
  levels('Ice on the monocone, at its 43.83 m', bending(43.83), EGOROV, [17.46, 18.9, 20.81], within(0.02)),
  levels(
    'Ice on the monocone, at 66 m',
    bending(66),
    EGOROV,
    [17.46, 18.9, 20.81],
    atFault('The published levels are those of a 43.83 m cone, but the ice meets this one where it is 66 m wide.'),
  ),
  levels(
    'Waves on the monopod, by diffraction',
    { model: 'loads.diffraction', output: 'baseShear', inputs: { ...MONOPOD_SHAFT, ...waves }, samples: 200_000 },
    EGOROV,
    [22.48, 25.43, 29.36],
    atFault(`The thesis uses Morison's equation on a shaft too wide for it, and ${NORMAL_FIT}.`),
  ),
]
