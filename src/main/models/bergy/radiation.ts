import { dot, levelAxes, type Vector } from '@shared/geometry/vector'
import { GRAVITY, SEA_WATER_DENSITY } from '../constants'
import { integrate } from '../numerics/quadrature'
import { sum } from '../statistics/descriptive'
import type { Harmonic } from '../waves/spectrum'
import type { Afloat } from './addedMass'
import type { Hydrostatics } from './hydrostatics'
import type { Panel } from './mesh'
import { modeNormals } from './panelMethod'

const HEADINGS = 12

/** The ice at rest, as linear theory sees it. */
export interface LinearIce {
  ice: Afloat
  panels: Panel[]
  statics: Hydrostatics
  addedMass: Vector
  /** Whether pressure is taken where the ice has heaved to, and not only where it has drifted to. */
  followsHeave: boolean
}

type Complex = [re: number, im: number]

/** For a wave of unit amplitude: the exciting force in six modes, and the water's mean displacement in three. */
function excitation({ panels, statics, addedMass }: LinearIce, frequency: number, heading: number) {
  const [wavenumber, [direction]] = [frequency ** 2 / GRAVITY, levelAxes(heading)]
  const wetted = sum(panels.map(({ area }) => area))
  const forces = Array.from({ length: 6 }, (): Complex => [0, 0])
  const rise: Complex = [0, 0]
  for (const panel of panels) {
    const size = panel.area * Math.exp(wavenumber * panel.centre[2])
    const phase = wavenumber * dot(panel.centre, direction)
    const normals = modeNormals(panel, [0, 0, statics.level])
    for (const [part, head] of [size * Math.cos(phase), size * Math.sin(phase)].entries()) {
      rise[part] += head / wetted
      for (let mode = 0; mode < 6; mode++) forces[mode][part] -= SEA_WATER_DENSITY * GRAVITY * head * normals[mode]
    }
  }
  const water = [...direction.slice(0, 2).map((share): Complex => [-rise[1] * share, rise[0] * share]), rise]
  for (const [mode, moved] of water.entries())
    for (const part of [0, 1]) forces[mode][part] -= frequency ** 2 * addedMass[mode] * moved[part]
  return { forces, water }
}

export const heaveFrequency = ({ statics, addedMass }: LinearIce): number =>
  Math.sqrt(statics.stiffness[0] / (statics.mass + addedMass[2]))

/** Haskind's relation in six modes: heave at its resonance, where damping matters, and the rest at the sea's peak. */
export function radiationDamping(linear: LinearIce, peakFrequency: number): number[] {
  const at = (frequency: number): number[] => {
    const all = Array.from({ length: HEADINGS }, (_, i) => excitation(linear, frequency, (2 * Math.PI * i) / HEADINGS))
    const factor = frequency ** 3 / (2 * SEA_WATER_DENSITY * GRAVITY ** 3 * HEADINGS)
    return all[0].forces.map((_, mode) => factor * sum(all.map(({ forces }) => Math.hypot(...forces[mode]) ** 2)))
  }
  return at(peakFrequency).with(2, at(heaveFrequency(linear))[2])
}

/** Ursell's share of wave energy that a thin wall reflects, for the product of wavenumber and draft. */
export function reflectedShare(kd: number): number {
  if (kd > 6) return 1
  const piI1 = integrate((angle) => Math.exp(kd * Math.cos(angle)) * Math.cos(angle), 0, Math.PI, 4)
  const k1 = integrate((t) => Math.exp(-kd * Math.cosh(t)) * Math.cosh(t), 0, Math.acosh(1 + 30 / kd), 12)
  return piI1 ** 2 / (piI1 ** 2 + k1 ** 2)
}

/** The mean power that radiation damping takes from a wave of unit amplitude that runs along an axis of the ice. */
function dampedPower(linear: LinearIce, damping: number[], frequency: number, axis: number): number {
  const { forces, water } = excitation(linear, frequency, (axis * Math.PI) / 2)
  const { mass, stiffness } = linear.statics
  const inMode = (mode: number): number => {
    const reactance = (mode === 2 ? stiffness[0] : 0) - frequency ** 2 * (mass + linear.addedMass[mode])
    const unbalanced = Math.hypot(...[0, 1].map((part) => forces[mode][part] - reactance * water[mode][part]))
    const slip = unbalanced / Math.hypot(reactance, frequency * damping[mode])
    return (damping[mode] * (frequency * slip) ** 2) / 2
  }
  return inMode(axis) + (linear.followsHeave ? inMode(2) : 0)
}

/**
 * The mean force of reflected waves, end-on (axis 0) or broadside (1). Pressure on the moving ice already gives it
 * the momentum of the power that damping takes, k/ω times that power, so only what is left of each harmonic is added.
 */
export function meanDrift(linear: LinearIce, damping: number[], harmonics: Harmonic[], axis: number): number {
  const { shape, length, breadth, draft } = linear.ice
  // A spheroid is narrower at the waterline, and a round bow reflects two thirds as much as a flat one.
  const bluntness = shape === 'cuboid' ? 1 : (4 / 3) * Math.sqrt((draft / breadth) * (1 - draft / breadth))
  const wall = (SEA_WATER_DENSITY * GRAVITY * bluntness * (axis === 0 ? breadth : length)) / 2
  return sum(
    harmonics.map(({ amplitude, frequency, wavenumber }) => {
      const counted = (wavenumber / frequency) * dampedPower(linear, damping, frequency, axis)
      return amplitude ** 2 * Math.max(0, wall * reflectedShare(wavenumber * draft) - counted)
    }),
  )
}
