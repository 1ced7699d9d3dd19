import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { Field } from '../fields/Field'

/** A tick for each scenario that may be ranked and recommended. */
export function InTheRunning(): ReactNode {
  return useProject().study.scenarios.map(({ id, name }) => (
    <Field key={id} path={`scenarios.${id}.isInRunning`} label={name} />
  ))
}
