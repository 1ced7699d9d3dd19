import type { Finding } from '../findings'

/** What a finding could change, the most first. */
export const STAKES = {
  verdict: 'Could change the verdict',
  scenario: 'Could change a scenario that is further behind',
  nothing: 'Worth knowing',
}
export type Stake = keyof typeof STAKES

/** A finding of the whole study, said once however many scenarios have it. */
export interface StudyFinding extends Finding {
  stake: Stake
  /** The scenarios that have it, the best first. Empty for what they all stand on. */
  scenarioIds: string[]
}

/** An assumed input, and the most that a swing to either side of it does. Money is in the project's currency. */
export interface Lever {
  label: string
  path: string
  value: number
  unit: string
  why: string
  /** The size of the change in the leader's NPV. */
  npvChange: number
  /** The size of the change in its lead, which is its NPV where it stands alone. */
  leadChange: number
  /** The runner-up overtakes, the leader stops working, or a lone scenario's NPV changes sign. */
  overturns: boolean
}

export interface Levers {
  /** The leader, and the runner-up if there is one. */
  names: string[]
  swing: number
  tried: number
  /** Those that move anything, the strongest first. */
  levers: Lever[]
}
