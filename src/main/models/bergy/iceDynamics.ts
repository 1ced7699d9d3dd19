import {
  type Axes,
  along,
  combined,
  cross,
  dot,
  levelAxes,
  minus,
  norm,
  plus,
  times,
  unit,
  type Vector,
  vectorOf,
} from '@shared/geometry/vector'
import type { AddedMasses } from '@shared/results/bergy'
import type { Layout } from '@shared/study/floatingRig'
import { GRAVITY } from '../constants'
import type { Harmonic } from '../waves/spectrum'
import { afloat, wettedPanels } from './addedMass'
import { dragCoefficientOf, type Hydrostatics, hydrostaticsOf } from './hydrostatics'
import { iceTriangles } from './mesh'
import { heaveFrequency, meanDrift, radiationDamping } from './radiation'
import type { Sea } from './sea'
import { type Motion, type SurfaceLoads, WettedSurface } from './wettedSurface'

/** Position, velocity, the quaternion of the attitude (scalar first) and angular velocity, in the earth's axes. */
export type State = number[]

/** What the rig's nearness does: more added mass along the hydrodynamic axes, and a force. */
export interface Nearness {
  gain: Vector
  force: Vector
}
export const OPEN_WATER: Nearness = { gain: [0, 0, 0], force: [0, 0, 0] }

export function motionOf(state: State): Motion {
  const [w, x, y, z] = state.slice(6, 10)
  const s = 2 / (w * w + x * x + y * y + z * z)
  return {
    centre: [state[0], state[1], state[2]],
    velocity: [state[3], state[4], state[5]],
    spin: [state[10], state[11], state[12]],
    axes: [
      [1 - s * (y * y + z * z), s * (x * y + w * z), s * (x * z - w * y)],
      [s * (x * y - w * z), 1 - s * (x * x + z * z), s * (y * z + w * x)],
      [s * (x * z + w * y), s * (y * z - w * x), 1 - s * (x * x + y * y)],
    ],
  }
}

/** Along the ice, level across it, and the third. Both shapes are the same after a quarter roll, so these do not roll. */
export function hydrodynamicAxes([lengthwise, across]: Axes): Axes {
  const level = cross([0, 0, 1], lengthwise)
  const second = norm(level) > 1e-6 ? unit(level) : across
  return [lengthwise, second, cross(lengthwise, second)]
}

/** A rigid piece of ice in six degrees of freedom. */
export class IceDynamics {
  readonly statics: Hydrostatics
  readonly surface: WettedSurface
  readonly heavePeriod: number
  readonly damping: number[]
  /** End-on and broadside. */
  readonly drift: number[]
  private readonly addedMass: Vector
  private readonly addedInertia: Vector
  private readonly isLinear: boolean

  constructor(
    { berg, run, peakPeriod }: Pick<Layout, 'berg' | 'run'> & { peakPeriod: number },
    added: Pick<AddedMasses, 'alone' | 'inertia'>,
    harmonics: Harmonic[],
  ) {
    this.surface = new WettedSurface(iceTriangles(berg, run.meshDivisions), dragCoefficientOf(berg))
    this.statics = hydrostaticsOf(berg, this.surface)
    this.addedMass = added.alone.zero
    this.addedInertia = added.inertia
    this.isLinear = run.pressure === 'linear'
    const ice = afloat(berg)
    const linear = {
      ice,
      panels: wettedPanels(ice),
      statics: this.statics,
      addedMass: this.addedMass,
      followsHeave: !this.isLinear,
    }
    this.heavePeriod = (2 * Math.PI) / heaveFrequency(linear)
    this.damping = radiationDamping(linear, (2 * Math.PI) / peakPeriod)
    this.drift = [0, 1].map((axis) => (run.hasDrift ? meanDrift(linear, this.damping, harmonics, axis) : 0))
  }

  /** Afloat, and moving with the current. */
  stateAt(x: number, y: number, heading: number, current: Vector): State {
    return [x, y, this.statics.level, ...current, Math.cos(heading / 2), 0, 0, Math.sin(heading / 2), 0, 0, 0]
  }

  /** One step of the classical Runge–Kutta method. */
  advance(sea: Sea, time: number, state: State, step: number, nearness = OPEN_WATER): State {
    const ratesAfter = (span: number, rates: State): State => {
      const ahead = state.map((value, i) => value + span * rates[i])
      return this.rates(sea, time + span, ahead, nearness)
    }
    const first = this.rates(sea, time, state, nearness)
    const second = ratesAfter(step / 2, first)
    const third = ratesAfter(step / 2, second)
    const fourth = ratesAfter(step, third)
    return state.map((value, i) => value + (step / 6) * (first[i] + 2 * (second[i] + third[i]) + fourth[i]))
  }

  /** Pressure on the surface that is wet at rest, wherever the ice has drifted to, and constant stiffness. */
  private linearLoads(sea: Sea, time: number, motion: Motion): SurfaceLoads {
    const { level, stiffness } = this.statics
    const { centre, axes } = motion
    const upright = levelAxes(Math.atan2(axes[0][1], axes[0][0]))
    const loads = this.surface.loads(
      sea,
      time,
      { ...motion, centre: [centre[0], centre[1], level], axes: upright },
      false,
    )
    const [roll, pitch] = [Math.atan2(axes[1][2], axes[2][2]), -Math.asin(axes[0][2])]
    return {
      ...loads,
      force: plus(loads.force, [0, 0, stiffness[0] * (level - centre[2])]),
      moment: minus(loads.moment, combined(upright, [stiffness[1] * roll, stiffness[2] * pitch, 0])),
    }
  }

  private rates(sea: Sea, time: number, state: State, nearness: Nearness): State {
    const motion = motionOf(state)
    const loads = this.isLinear ? this.linearLoads(sea, time, motion) : this.surface.loads(sea, time, motion, true)
    const axes = hydrodynamicAxes(motion.axes)
    // Ice that is thrown clear leaves its added mass and damping behind.
    const wet = Math.min(1, loads.area / this.statics.wettedArea)
    const { velocity, spin } = motion
    const [scalar, part] = [state[6], vectorOf((i) => state[7 + i])]
    return [
      ...velocity,
      ...this.acceleration(
        loads,
        axes,
        wet,
        velocity,
        plus(nearness.force, this.driftForce(sea, time, axes)),
        nearness,
      ),
      -dot(spin, part) / 2,
      ...times(plus(times(spin, scalar), cross(spin, part)), 0.5),
      ...this.angularAcceleration(loads, axes, wet, spin),
    ]
  }

  private driftForce(sea: Sea, time: number, axes: Axes): Vector {
    const broadside = dot(axes[1], sea.direction) ** 2
    return times(sea.direction, sea.ramp(time) ** 2 * (this.drift[0] * (1 - broadside) + this.drift[1] * broadside))
  }

  private acceleration(loads: SurfaceLoads, axes: Axes, wet: number, velocity: Vector, more: Vector, near: Nearness) {
    const { mass } = this.statics
    const force = along(axes, plus(plus(loads.force, more), [0, 0, -mass * GRAVITY]))
    const [water, past] = [along(axes, loads.acceleration), along(axes, minus(loads.flow, velocity))]
    const local = vectorOf((i) => {
      const diffraction = this.addedMass[i] * water[i] + this.damping[i] * past[i]
      return (force[i] + wet * diffraction) / (mass + wet * this.addedMass[i] + near.gain[i])
    })
    return combined(axes, local)
  }

  private angularAcceleration(loads: SurfaceLoads, axes: Axes, wet: number, spin: Vector): Vector {
    const { inertia } = this.statics
    const [moment, rate] = [along(axes, loads.moment), along(axes, spin)]
    const momentum = vectorOf((i) => inertia[i] * rate[i])
    const gyroscopic = cross(rate, momentum)
    const local = vectorOf(
      (i) =>
        (moment[i] - gyroscopic[i] - wet * this.damping[3 + i] * rate[i]) / (inertia[i] + wet * this.addedInertia[i]),
    )
    return combined(axes, local)
  }
}
