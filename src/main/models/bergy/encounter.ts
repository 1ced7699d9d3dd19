import { type Body, leastDistance, type Separation, separation } from '@shared/geometry/convex'
import {
  type Axes,
  along,
  combined,
  cross,
  dot,
  minus,
  norm,
  plus,
  times,
  turned,
  type Vector,
  vectorOf,
} from '@shared/geometry/vector'
import type { AddedMasses, Impact } from '@shared/results/bergy'
import type { FrequencyLimit } from '@shared/study/floatingRig'
import { type Member, TOUCHING } from '@shared/study/floatingRigGeometry'
import { gainAt } from './addedMass'
import { hydrodynamicAxes, type Nearness, OPEN_WATER } from './iceDynamics'
import type { RigPose } from './rigMotion'
import type { Motion } from './wettedSurface'

export const impactEnergy = (mass: number, addedMass: number, speed: number): number =>
  ((mass + addedMass) * speed ** 2) / 2

/** Braces and risers are too thin to change the added mass. */
const isBulky = ({ kind }: Member): boolean => kind === 'column' || kind === 'pontoon'

export interface Scene {
  members: Member[]
  shape: Pick<Body, 'form' | 'halfSize'>
  addedMasses: AddedMasses
}

/** The ice and the rig at one instant. Distances are found in the rig's axes. */
export class Encounter {
  private readonly scene: Scene
  private readonly motion: Motion
  private readonly pose: RigPose
  private readonly ice: Body

  constructor(scene: Scene, motion: Motion, pose: RigPose) {
    this.scene = scene
    this.motion = motion
    this.pose = pose
    const back = times(pose.turn, -1)
    this.ice = {
      form: scene.shape.form,
      halfSize: scene.shape.halfSize,
      centre: turned(minus(motion.centre, pose.shift), back),
      axes: motion.axes.map((axis) => turned(axis, back)) as Axes,
    }
  }

  /** The members that may be within a range of the ice. */
  private within(range: number, members = this.scene.members): (Separation & { member: Member })[] {
    const reach = range + norm(this.ice.halfSize)
    return members
      .filter(({ solid }) => leastDistance(this.ice.centre, solid) < reach)
      .map((member) => ({ member, ...separation(this.ice, member.solid) }))
  }

  isTouching(): boolean {
    return this.within(TOUCHING).some(({ gap }) => gap <= TOUCHING)
  }

  /** The velocity, against the rig, of the point of the ice that is at a place. */
  private relativeVelocity(place: Vector): Vector {
    const { motion, pose } = this
    const ofIce = plus(motion.velocity, cross(motion.spin, minus(place, motion.centre)))
    return minus(ofIce, plus(pose.velocity, cross(pose.spin, minus(place, pose.shift))))
  }

  /** For each column and pontoon in range: its direction, and the added mass that it gives at a little more gap. */
  private influences(limit: FrequencyLimit, axes: Axes) {
    const { addedMasses, members } = this.scene
    return this.within(2 * Math.max(...addedMasses.gaps), members.filter(isBulky)).map(({ gap, normal }) => {
      const away = turned(normal, this.pose.turn)
      return { away, gain: (more: number): Vector => gainAt(addedMasses, limit, gap + more, along(axes, away)) }
    })
  }

  /**
   * Lagrange's equation for an added mass that varies with the gap: F = −(dA/dt) v + ½ ∇(vᵀAv), with v against the rig.
   * The trapped water also passes on the rig's own acceleration.
   */
  nearness(): Nearness {
    const axes = hydrodynamicAxes(this.motion.axes)
    const velocity = this.relativeVelocity(this.motion.centre)
    const local = along(axes, velocity)
    const nudge = this.scene.addedMasses.gaps[0] / 10
    const near = this.influences('zero', axes).reduce((total, { away, gain }) => {
      const slope = times(minus(gain(nudge), gain(-nudge)), 1 / (2 * nudge))
      const momentumSlope = axes.map((axis, i) => times(axis, slope[i] * local[i])).reduce(plus)
      const force = minus(times(away, dot(momentumSlope, velocity) / 2), times(momentumSlope, dot(velocity, away)))
      return { gain: plus(total.gain, gain(0)), force: plus(total.force, force) }
    }, OPEN_WATER)
    const { acceleration, spinRate, shift } = this.pose
    const ofRig = along(axes, plus(acceleration, cross(spinRate, minus(this.motion.centre, shift))))
    const passedOn = vectorOf((i) => near.gain[i] * ofRig[i])
    return { gain: near.gain, force: plus(near.force, combined(axes, passedOn)) }
  }

  /** With the nearest member, just before they touch. */
  impact(mass: number, limit: FrequencyLimit): Impact {
    const [{ member, point, normal }] = this.within(Infinity).sort((a, b) => a.gap - b.gap)
    const away = turned(normal, this.pose.turn)
    const speed = Math.max(0, -dot(this.relativeVelocity(plus(turned(point, this.pose.turn), this.pose.shift)), away))
    const axes = hydrodynamicAxes(this.motion.axes)
    const added = this.influences(limit, axes).reduce(
      (total, { gain }) => plus(total, gain(0)),
      this.scene.addedMasses.alone[limit],
    )
    const shares = vectorOf((i) => dot(axes[i], away) ** 2)
    const addedMass = dot(added, shares)
    const energy = impactEnergy(mass, addedMass, speed)
    return { kind: member.kind, member: member.name, point, normal, speed, addedMass, energy }
  }
}
