import { atFault, type Case, within } from '../check'

const RASCHII = 'raschii 2.0.0'
const QUADRATURE = "Morison's equation integrated separately over the velocities of raschii 2.0.0"
const URYCHEVA_WAVE = { height: 14.25, period: 11.5, depth: 51.25 }
const JUSOH_WAVE = { theory: 'airy', height: 13, period: 14.05, depth: 70 }
const STEEP_WAVE = { theory: 'streamFunction', height: 13.5, period: 13, depth: 22 }
const EGOROV_WAVE = { height: 4.7, period: 10.2, depth: 50 }

type Segment = [bottom: number, top: number, below: number, above: number, drag: number, inertia: number]
const segments = (...rows: Segment[]): object[] =>
  rows.map(([bottom, top, bottomDiameter, topDiameter, dragCoefficient, inertiaCoefficient]) => ({
    bottom,
    top,
    bottomDiameter,
    topDiameter,
    dragCoefficient,
    inertiaCoefficient,
  }))

const COLLARED_LEG = {
  ...URYCHEVA_WAVE,
  theory: 'stokes3',
  waterDensity: 1030,
  segments: segments([-51.25, -3.25, 4, 4, 1.89, 2], [-3.25, 0.75, 8.72, 4.1, 1.2, 1.86], [0.75, 20, 4, 4, 1.89, 2]),
}

const base = (...points: [elevation: number, diameter: number][]): object => ({
  ...EGOROV_WAVE,
  profile: points.map(([elevation, diameter]) => ({ elevation, diameter })),
})
const MONOCONE = base([-50, 105], [-45, 105], [-45, 90], [-15, 90], [0, 66.562])
export const MONOPOD_SHAFT = base([-50, 35], [0, 35])

export const WAVE_CASES: Case[] = [
  {
    model: 'waves.regular',
    name: '14.25 m wave in 51.25 m, stream function',
    inputs: { ...URYCHEVA_WAVE, theory: 'streamFunction' },
    by: RASCHII,
    claim: within(0.002),
    theirs: { wavelength: 201.9257, crest: 8.288764, crestVelocity: 5.441089 },
  },
  {
    model: 'waves.regular',
    name: '14.25 m wave in 51.25 m, Stokes 5',
    inputs: { ...URYCHEVA_WAVE, theory: 'stokes5' },
    by: RASCHII,
    claim: within(0.002),
    theirs: { crest: 8.279797, crestVelocity: 5.442927 },
  },
  {
    model: 'waves.regular',
    name: '13.5 m wave in 22 m, stream function',
    inputs: STEEP_WAVE,
    by: RASCHII,
    claim: within(0.002),
    theirs: { crest: 10.16574, crestVelocity: 9.45382 },
  },
  {
    model: 'waves.regular',
    name: '14.05 s in 70 m, Airy',
    inputs: JUSOH_WAVE,
    by: RASCHII,
    claim: within(0.002),
    theirs: { wavelength: 282.0951 },
  },
  {
    model: 'waves.regular',
    name: '14.05 s in 70 m, Airy',
    inputs: JUSOH_WAVE,
    by: 'Jusoh, table 2',
    claim: atFault('That length does not satisfy the dispersion relation at this period and depth.'),
    theirs: { wavelength: 229.04 },
  },
  {
    model: 'waves.regular',
    name: '14.25 m wave in 51.25 m, Stokes 3',
    inputs: { ...URYCHEVA_WAVE, theory: 'stokes3' },
    by: 'Urycheva (2013), section 6.1',
    claim: atFault('The third-order formula printed beside this figure gives about 8.3 m when it is worked through.'),
    theirs: { crest: 9.91 },
  },
  {
    model: 'loads.morison',
    name: 'Collared leg, stream function',
    inputs: { ...COLLARED_LEG, theory: 'streamFunction' },
    by: QUADRATURE,
    claim: within(0.005),
    theirs: { baseShear: 2_626_969, overturningMoment: 104_541_659 },
  },
  {
    model: 'loads.morison',
    name: 'Collared leg, Stokes 3',
    inputs: COLLARED_LEG,
    by: QUADRATURE,
    claim: within(0.005),
    theirs: { baseShear: 2_596_746, overturningMoment: 102_729_173 },
  },
  {
    model: 'loads.morison',
    name: '4 m pile in a steep wave',
    inputs: { ...STEEP_WAVE, segments: segments([-22, 30, 4, 4, 1.05, 1.8]) },
    by: QUADRATURE,
    claim: within(0.005),
    theirs: { baseShear: 2_527_977, overturningMoment: 52_146_060 },
  },
  {
    model: 'loads.morison',
    name: 'Collared leg, Stokes 3',
    inputs: COLLARED_LEG,
    by: 'Urycheva (2013), section 6.2',
    claim: atFault(
      "The leg's inertia coefficient should be 2, and the thesis uses 1, the added mass alone. Its script also gives every Stokes harmonic the same frequency and holds the wavelength at 190 m.",
    ),
    theirs: { baseShear: 2.4e6 },
  },
  {
    model: 'loads.diffraction',
    name: 'Monocone',
    inputs: MONOCONE,
    by: 'Capytaine 3.0.0, with 1 m panels',
    claim: within(0.04),
    theirs: { baseShear: 83_408_000, overturningMoment: 1_233_690_000 },
  },
  {
    model: 'loads.diffraction',
    name: 'Monopod on its caisson',
    inputs: base([-50, 110], [-45, 110], [-45, 90], [-15, 90], [-15, 35], [0, 35]),
    by: 'Capytaine 3.0.0, with 1 m panels',
    claim: within(0.04),
    theirs: { baseShear: 49_276_000, overturningMoment: 603_100_000 },
  },
  {
    model: 'loads.diffraction',
    name: '60 m cylinder',
    inputs: base([-50, 60], [0, 60]),
    by: "MacCamy and Fuchs's closed form, with the Bessel functions of SciPy 1.17.1",
    claim: within(0.005),
    theirs: { baseShear: 72_031_340, overturningMoment: 2_231_760_000 },
  },
  {
    model: 'loads.diffraction',
    name: 'Monopod as a 35 m cylinder',
    inputs: MONOPOD_SHAFT,
    by: 'Egorov (2018), chapter 2',
    claim: atFault(
      "The thesis uses Morison's equation on a shaft 0.22 wavelengths wide, where diffraction governs. The caisson under the shaft would add more.",
    ),
    theirs: { baseShear: 28.73e6 },
  },
  {
    model: 'loads.diffraction',
    name: 'Monocone',
    inputs: MONOCONE,
    by: 'Egorov (2018), chapter 2',
    claim: atFault(
      "The thesis uses Morison's equation on a 43.83 m cylinder. The cone is 66 m wide at the waterline and 90 m lower down, so it diffracts the wave.",
    ),
    theirs: { baseShear: 39.07e6 },
  },
]
