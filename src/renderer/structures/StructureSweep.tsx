import { isContainer } from '@shared/study/paths'
import { fieldAt } from '@shared/study/provenance'
import { SITE_KEYS } from '@shared/study/siteKeys'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { useProjectQuery, useResults } from '../api/project'
import { Answer } from '../components/Notices'
import { SweepView, type SweptInput, useSweepChoice } from '../components/SweepView'
import { Choice } from '../fields/Inputs'
import type { StructureProps } from './StructureResults'

function numbersIn(node: unknown, root: string, path: string[] = [], suffix = ''): SweptInput[] {
  if (Array.isArray(node))
    return node.flatMap((entry, i) => numbersIn(entry, root, [...path, entry.id], ` of point ${i + 1}`))
  if (isContainer(node))
    return Object.entries(node).flatMap(([key, value]) => numbersIn(value, root, [...path, key], suffix))
  const { label, unit } = fieldAt(`${root}.${path.join('.')}`)
  return typeof node === 'number' ? [{ key: path.join('.'), label: label + suffix, unit, value: node }] : []
}

export function StructureSweep({ structure }: StructureProps): ReactNode {
  const { designBasis } = useResults('structures')
  const read = structure.kind === 'floatingRig' ? [] : SITE_KEYS[structure.kind]
  const basis = Object.fromEntries(read.map((key) => [key, structure.basis[key] ?? designBasis[key].value]))
  const inputs = numbersIn({ ...structure, basis }, `structures.${structure.id}`).sort((a, b) =>
    a.label.localeCompare(b.label),
  )
  const { input, from, to, controls } = useSweepChoice(
    inputs,
    structure.kind === 'arcticJackUp' ? 'slopeDeg' : 'basis.designWaveHeight',
  )
  const [chosen, choose] = useState('')
  const request = { id: structure.id, path: input.key, from, to }
  const sweep = useProjectQuery(['structure sweep', request], async (project) => ({
    input,
    ...(await api.structures.sweep.query({ project, ...request })),
  }))
  const labels = sweep.data?.outputs.map(({ label }) => label) ?? []
  const index = Math.max(0, labels.indexOf(chosen))
  return (
    <>
      <div className="row bottom">
        {controls}
        <Choice
          label="Against"
          width={240}
          value={labels[index] ?? ''}
          options={labels.map((label) => ({ value: label, label }))}
          onValue={choose}
        />
      </div>
      <Answer to={sweep}>
        {(answer) => (
          <SweepView
            input={answer.input}
            output={answer.outputs[index]}
            rows={answer.rows.map(({ at, values, reason }) => ({ at, value: values[index] ?? null, reason }))}
          />
        )}
      </Answer>
    </>
  )
}
