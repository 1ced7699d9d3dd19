import { distinctWarnings, type Warning } from './errors'
import { keysOf } from './fields'

/** The gravest first. */
export const SEVERITIES = { blocking: 'Cannot be built', serious: 'Could change the answer', note: 'Worth knowing' }
export type Severity = keyof typeof SEVERITIES

/** Something that a reader of a scenario's results must know. */
export interface Finding extends Warning {
  severity: Severity
  /** Of the input that mends it. */
  path: string
}

export type Found = Finding | false | null | undefined

const finding =
  (severity: Severity) =>
  (code: string, path: string, message: string): Finding => ({ code, message, severity, path })

export const [blocking, serious, note] = keysOf(SEVERITIES).map(finding)

export const asFindings = (warnings: Warning[], severity: Severity, path: string): Finding[] =>
  warnings.map((warning) => ({ ...warning, severity, path }))

const ORDER = keysOf(SEVERITIES)

export const byGravity = (a: { severity: Severity }, b: { severity: Severity }): number =>
  ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity)

/** Each once, the gravest first. */
export const rankFindings = (found: Found[]): Finding[] =>
  distinctWarnings(found.filter((each) => !!each)).sort(byGravity)

/** Why something cannot be built, if it cannot. */
export const blockerOf = ({ warnings }: { warnings: Finding[] }): Finding | undefined =>
  warnings.find(({ severity }) => severity === 'blocking')
