import { numbers, positive } from '@shared/fields'
import { peakEnhancement } from '@shared/study/floatingRig'
import { GRAVITY } from '../constants'
import { defineModel, output } from '../model'
import { sum } from '../statistics/descriptive'

export interface SeaState {
  significantWaveHeight: number
  peakPeriod: number
  gamma: number
}

/** In m²/Hz, at a frequency in Hz. */
export function jonswap({ significantWaveHeight, peakPeriod, gamma }: SeaState, frequency: number): number {
  const ratio = frequency * peakPeriod
  if (ratio < 0.1) return 0
  const width = ratio <= 1 ? 0.07 : 0.09
  const peak = gamma ** Math.exp(-((ratio - 1) ** 2) / (2 * width ** 2))
  const scale = (1 - 0.287 * Math.log(gamma)) * (5 / 16) * significantWaveHeight ** 2 * peakPeriod
  return scale * ratio ** -5 * Math.exp(-1.25 / ratio ** 4) * peak
}

export const jonswapModel = defineModel({
  id: 'waves.jonswap',
  title: 'JONSWAP spectrum',
  source: 'The three-parameter form, as in MHKiT',
  range:
    'A wind sea with one peak, in deep water, with γ from 1 to 7. It does not describe a swell and a wind sea together.',
  formula: String.raw`S(f) = (1 - 0.287\ln\gamma)\,\tfrac{5}{16} H_s^2 f_p^4 f^{-5} e^{-1.25 (f_p/f)^4}\, \gamma^{\exp[-(f - f_p)^2 / 2\sigma^2 f_p^2]}`,
  inputs: {
    significantWaveHeight: positive('Significant wave height', 'm', 30),
    peakPeriod: positive('Peak period', 's', 35),
    gamma: peakEnhancement.default(3.3),
    frequencies: numbers('Frequencies', 'Hz', 1, 100_000, { min: 0 }),
  },
  outputs: { densities: output('Spectral densities', 'm²/Hz') },
  compute: ({ frequencies, ...sea }) => ({ densities: frequencies.map((frequency) => jonswap(sea, frequency)) }),
})

export interface Harmonic {
  amplitude: number
  /** In rad/s. */
  frequency: number
  wavenumber: number
}

export const harmonic = (amplitude: number, frequency: number): Harmonic => ({
  amplitude,
  frequency,
  wavenumber: frequency ** 2 / GRAVITY,
})

export const deepWavelength = (period: number): number => (GRAVITY * period ** 2) / (2 * Math.PI)

const HARMONICS = 128
const SHORTEST_PERIOD = 2.5

/** Frequencies rise by a fixed ratio, so that the sea never repeats. The tail that is cut off is made up by scaling. */
export function harmonicsOf(sea: SeaState): Harmonic[] {
  const lowest = 0.55 / sea.peakPeriod
  const highest = Math.min(3.5, Math.max(2.5, sea.peakPeriod / SHORTEST_PERIOD)) / sea.peakPeriod
  const frequencies = Array.from(
    { length: HARMONICS },
    (_, i) => lowest * (highest / lowest) ** ((i + 0.5) / HARMONICS),
  )
  const energies = frequencies.map((frequency) => jonswap(sea, frequency) * frequency)
  const scale = sea.significantWaveHeight ** 2 / 8 / sum(energies)
  return frequencies.map((frequency, i) => harmonic(Math.sqrt(scale * energies[i]), 2 * Math.PI * frequency))
}

/** The share of a sea's variance in the harmonics that pass a test. */
export const varianceShare = (harmonics: Harmonic[], passes: (harmonic: Harmonic) => boolean): number =>
  sum(harmonics.filter(passes).map(({ amplitude }) => amplitude ** 2)) /
  sum(harmonics.map(({ amplitude }) => amplitude ** 2))
