import { times } from '@shared/geometry/vector'
import type { Frame, Replay } from '@shared/results/bergy'
import { linspace } from '../statistics/descriptive'
import { motionOf, type State } from './iceDynamics'
import type { Simulation, TrialKey } from './simulation'

const MOST_FRAMES = 900
const FRAME_SECONDS = 0.4
const SURFACE_POINTS = 81

/** Runs one trial again, which gives the same result, and keeps what is needed to draw it. */
export function replayOf(simulation: Simulation, { start, seed }: TrialKey): Replay {
  const steps: [time: number, state: State][] = []
  const trial = simulation.run({ start, seed }, (time, state) => steps.push([time, state]))
  const sea = simulation.seaOf(trial)
  const stride = Math.max(Math.round(FRAME_SECONDS / simulation.timeStep), Math.ceil(steps.length / MOST_FRAMES))
  const kept = steps.filter((_, i) => i % stride === 0 || i === steps.length - 1)
  const view = times(sea.direction, sea.direction[0] + sea.direction[1] < 0 ? -1 : 1)
  const reach =
    Math.max(simulation.rigRadius, ...kept.map(([, [x, y]]) => Math.hypot(x, y))) + simulation.spec.berg.length
  const frames = kept.map(([time, state]): Frame => {
    const [{ centre, axes }, { shift, turn }] = [motionOf(state), simulation.rig.poseAt(sea, time)]
    const surface = linspace(-reach, reach, SURFACE_POINTS).map(
      (distance) => Math.round(100 * sea.elevation(times(view, distance), time)) / 100,
    )
    return { time, ice: { centre, axes }, rig: { shift, turn }, surface }
  })
  return { trial, view, reach, path: frames.map(({ time, ice }) => [...ice.centre, time]), frames }
}
