import { levelAxes, norm, times } from '@shared/geometry/vector'
import type { AddedMasses, Trial } from '@shared/results/bergy'
import type { BergySpec } from '@shared/study/floatingRig'
import { iceAtRest, membersOf, planRadius } from '@shared/study/floatingRigGeometry'
import { radians } from '../constants'
import { Random } from '../reliability/random'
import { harmonicsOf } from '../waves/spectrum'
import { Encounter, type Scene } from './encounter'
import { IceDynamics, motionOf, OPEN_WATER, type State } from './iceDynamics'
import { RigMotion } from './rigMotion'
import { Sea, type Waves } from './sea'

export const RAMP_PERIODS = 2
/** Ice has drifted clear when it is this much farther out than both its start and the rig, in metres. */
const CLEAR_MARGIN = 50
/** Faster than this, in m/s or rad/s, the integration has run away. */
const RUNAWAY_SPEED = 40
const CONTACT_HALVINGS = 12

export type TrialKey = Pick<Trial, 'start' | 'seed'>

export const trialKeys = ({ starts, run }: BergySpec): TrialKey[] =>
  starts.flatMap((_, start) => Array.from({ length: run.seeds }, (_, i) => ({ start, seed: run.firstSeed + i })))

const wavesOf = (spec: BergySpec): Waves => ({
  harmonics: harmonicsOf(spec),
  heading: radians(spec.waveDirectionDeg),
  current: times(levelAxes(radians(spec.currentDirectionDeg))[0], spec.currentSpeed),
  rampTime: RAMP_PERIODS * spec.peakPeriod,
})

function isSound(state: State): boolean {
  const { velocity, spin } = motionOf(state)
  return state.every(Number.isFinite) && norm(velocity) < RUNAWAY_SPEED && norm(spin) < RUNAWAY_SPEED
}

/** Follows the ice through one sea after another, each until it first touches the rig. */
export class Simulation {
  readonly spec: BergySpec
  readonly ice: IceDynamics
  readonly rig: RigMotion
  readonly timeStep: number
  readonly rigRadius: number
  private readonly waves: Waves
  private readonly scene: Scene

  constructor(spec: BergySpec, addedMasses: AddedMasses) {
    this.spec = spec
    this.waves = wavesOf(spec)
    this.ice = new IceDynamics(spec, addedMasses, this.waves.harmonics)
    this.rig = new RigMotion(spec, this.waves)
    this.scene = { members: membersOf(spec), shape: iceAtRest(spec.berg, spec.starts[0]), addedMasses }
    this.rigRadius = planRadius(this.scene.members)
    this.timeStep = Math.min(spec.run.timeStep, this.ice.heavePeriod / 25, spec.peakPeriod / 30)
  }

  /** Each start has its own stream of the seed, so that all trials are independent. */
  seaOf({ start, seed }: TrialKey): Sea {
    return new Sea(this.waves, new Random(seed, start))
  }

  private encounter(sea: Sea, time: number, state: State): Encounter {
    return new Encounter(this.scene, motionOf(state), this.rig.poseAt(sea, time))
  }

  /** How far into a step the ice is last clear of the rig. */
  private lastClear(sea: Sea, time: number, after: (span: number) => State): number {
    let [clear, touching] = [0, this.timeStep]
    for (let halving = 0; halving < CONTACT_HALVINGS; halving++) {
      const span = (clear + touching) / 2
      if (this.encounter(sea, time + span, after(span)).isTouching()) touching = span
      else clear = span
    }
    return clear
  }

  run(key: TrialKey, watch?: (time: number, state: State) => void): Trial {
    const { ice, timeStep } = this
    const { run, starts, berg } = this.spec
    const { x, y, headingDeg } = starts[key.start]
    const sea = this.seaOf(key)
    const clearRadius = Math.max(Math.hypot(x, y), this.rigRadius + berg.length) + CLEAR_MARGIN
    let state = ice.stateAt(x, y, radians(headingDeg), this.waves.current)
    let nearness = OPEN_WATER
    for (let step = 0; ; step++) {
      const time = step * timeStep
      watch?.(time, state)
      if (Math.hypot(state[0], state[1]) > clearRadius) return { ...key, outcome: 'missed', time, impact: null }
      if (time >= run.duration) return { ...key, outcome: 'neverArrived', time, impact: null }
      const after = (span: number): State => ice.advance(sea, time, state, span, nearness)
      const next = after(timeStep)
      if (!isSound(next)) return { ...key, outcome: 'unstable', time, impact: null }
      const encounter = this.encounter(sea, time + timeStep, next)
      if (encounter.isTouching()) {
        const span = this.lastClear(sea, time, after)
        const impact = this.encounter(sea, time + span, after(span)).impact(ice.statics.mass, run.impactAddedMass)
        watch?.(time + span, after(span))
        return { ...key, outcome: impact.kind, time: time + span, impact }
      }
      if (run.hasRepulsion) nearness = encounter.nearness()
      state = next
    }
  }
}
