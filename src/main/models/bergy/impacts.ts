import { type AddedMasses, type BergyResult, impactsOf, type Trial } from '@shared/results/bergy'
import type { BergySpec } from '@shared/study/floatingRig'
import { warningsOf } from '../model'
import { addedMassesOf } from './addedMass'
import { rangeCautions, refuseImpossible, trialCautions } from './cautions'
import { replayOf } from './replay'
import { Simulation, trialKeys } from './simulation'
import { memberStatistics } from './statistics'

export function prepare(spec: BergySpec): AddedMasses {
  refuseImpossible(spec)
  return addedMassesOf(spec.berg, spec.hull, spec.run.leastGap)
}

export function summarise(simulation: Simulation, addedMasses: AddedMasses, trials: Trial[]): BergyResult {
  const { spec, timeStep, ice } = simulation
  const members = memberStatistics(impactsOf(trials))
  const [worst] = trials.toSorted((a, b) => (b.impact?.energy ?? -1) - (a.impact?.energy ?? -1))
  const replay = worst.impact && replayOf(simulation, worst)
  return {
    spec,
    mass: ice.statics.mass,
    timeStep,
    addedMasses,
    trials,
    members,
    hardest: replay && { ...replay, frames: replay.frames.slice(-1) },
    warnings: warningsOf([...rangeCautions(spec), ...trialCautions(spec, trials, members)]),
  }
}

/** A whole study on this thread. */
export function studyImpacts(spec: BergySpec, addedMasses = prepare(spec)): BergyResult {
  const simulation = new Simulation(spec, addedMasses)
  const trials = trialKeys(spec).map((key) => simulation.run(key))
  return summarise(simulation, addedMasses, trials)
}
