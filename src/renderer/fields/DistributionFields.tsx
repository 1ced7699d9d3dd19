import { keysOf } from '@shared/fields'
import type { ShownUnit } from '@shared/format'
import { DISTRIBUTIONS, type Distribution, distributionAround } from '@shared/study/distributions'
import type { Link } from '@shared/study/simulation'
import type { ReactNode } from 'react'
import { newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { numberCodec } from './codecs'
import { Choice, TypedInput } from './Inputs'
import { InputTable } from './InputTable'

const PARAMETERS: Record<string, string> = {
  mean: 'Mean',
  sd: 'Std. dev.',
  min: 'Least',
  mode: 'Likeliest',
  max: 'Most',
  location: 'Location',
  scale: 'Scale',
  shape: 'Shape',
}

interface Props {
  path: string
  name: string
  distribution: Distribution
  unit: ShownUnit
  /** What another family starts around. */
  centre: number
  spread?: number
}

export function DistributionFields({ path, name, distribution, unit, centre, spread }: Props): ReactNode {
  const { tryEdit } = useProject()
  const save = (at: string, next: unknown): Promise<void> => tryEdit([set(at, next)], `Distribution of ${name}`)
  return (
    <>
      <Choice
        label="Distribution"
        width={132}
        value={distribution.distribution}
        options={DISTRIBUTIONS}
        onValue={(family) => save(path, distributionAround(family, centre, spread))}
      />
      {keysOf(distribution)
        .filter((key) => key in PARAMETERS)
        .map((key: string) => (
          <TypedInput
            key={key}
            label={PARAMETERS[key]}
            width={Math.max(84, 62 + 6.5 * unit.symbol.length)}
            value={distribution[key as keyof Distribution]}
            codec={numberCodec(key === 'shape' ? { symbol: '', scale: 1 } : unit)}
            onValue={(value) => save(`${path}.${key}`, value)}
          />
        ))}
    </>
  )
}

/** `inputs` are the uncertain inputs' names by their ids. */
export function CorrelationTable({ path, inputs }: { path: string; inputs: Record<string, string> }): ReactNode {
  const [first, second] = Object.keys(inputs)
  if (!second) return null
  return (
    <InputTable<Link>
      path={path}
      noun="correlation"
      create={() => ({ id: newId(), first, second, coefficient: 0 })}
      columns={[
        { key: 'first', header: 'Between', options: inputs },
        { key: 'second', header: 'And', options: inputs },
        { key: 'coefficient', width: 100 },
      ]}
    />
  )
}
