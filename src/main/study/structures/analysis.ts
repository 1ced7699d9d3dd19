import { asUpstream, distinctWarnings, InputError } from '@shared/errors'
import { type Figure, type FigureInput, figure } from '@shared/figure'
import type { DesignBasis } from '@shared/results/site'
import type { Calculation } from '@shared/results/structure'
import type { BasisKey } from '@shared/study/designBasis'
import { valueAt } from '@shared/study/paths'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Structure } from '@shared/study/structures'
import type { Study } from '@shared/study/study'
import type { z } from 'zod'
import { explainResult, type Model, type Origin } from '../../models/model'
import { type Known, known } from '../figures'

type Given<Shape extends z.ZodRawShape> = {
  [Key in keyof z.input<z.ZodObject<Shape>>]: z.input<z.ZodObject<Shape>>[Key] | Known
}

const isFigure = (value: unknown): value is Known => typeof value === 'object' && value !== null && 'warnings' in value

const entriesFor = ({ inputs }: { inputs: object }, given: object): [string, unknown][] =>
  Object.entries(given).filter(([key, value]) => value !== undefined && key in inputs)
const plainInputs = (entries: [string, unknown][]): Record<string, unknown> =>
  Object.fromEntries(entries.map(([key, value]) => [key, isFigure(value) ? value.value : value]))

/** Runs models for one structure, keeping track of where each input came from. */
export class Analysis<Kind extends Structure> {
  readonly structure: Kind
  readonly calculations: Calculation[] = []
  readonly steps: Figure[] = []
  private readonly study: Study
  private readonly basis: DesignBasis

  constructor(structure: Kind, study: Study, basis: DesignBasis) {
    this.structure = structure
    this.study = study
    this.basis = basis
  }

  private pathOf(key: string): string {
    return `structures.${this.structure.id}.${key}`
  }

  /** One of the structure's own inputs. */
  input(key: string): FigureInput {
    return inputAt(this.study, this.pathOf(key))
  }

  /** One of its numbers, to hand to a model under another name. */
  own(key: string): Known {
    const { label, unit, value, origin } = this.input(key)
    return known(figure(label, unit, Number(value), { origin }))
  }

  /** From the design basis, unless the structure has a value of its own. */
  site(key: BasisKey): Known {
    if (this.structure.basis[key] !== null) {
      const own = this.own(`basis.${key}`)
      return { ...own, origin: `This structure's own. ${own.origin}` }
    }
    const row = this.basis[key]
    if (row.value === null)
      throw new InputError(`The design basis has no value for "${row.label}". Set it on the Site screen.`)
    return known({ ...row, origin: `Design basis. ${row.origin}`, warnings: asUpstream(row.warnings) })
  }

  /** Keeps the calculations of `work` even where their models have been run before, as at another heading. */
  besides<T>(work: () => T): T {
    const earlier = this.calculations.splice(0)
    try {
      return work()
    } finally {
      this.calculations.unshift(...earlier)
    }
  }

  /** Lets a Monte Carlo run start from a model with these inputs, without running it now. */
  offer<Shape extends z.ZodRawShape, Outputs extends object>(model: Model<Shape, Outputs>, given: Given<Shape>): void {
    if (this.calculations.some((other) => other.model === model.id)) return
    this.calculations.push({ model: model.id, title: model.title, inputs: plainInputs(entriesFor(model, given)) })
  }

  /** Inputs given as figures pass on their origin and warnings. One named like an input of the structure takes its origin. */
  run<Shape extends z.ZodRawShape, Outputs extends object>(model: Model<Shape, Outputs>, given: Given<Shape>) {
    const entries = entriesFor(model, given)
    const inputs = plainInputs(entries)
    const originOf = (key: string, value: unknown): Origin => {
      if (isFigure(value)) return value
      const path = [key, `ice.${key}`]
        .map((name) => this.pathOf(name))
        .find((candidate) => valueAt(this.study, candidate) === value)
      return path ? originAt(this.study, path) : 'From the structure'
    }
    const result = model.run(inputs)
    const warnings = distinctWarnings([
      ...result.warnings,
      ...entries.flatMap(([, value]) => (isFigure(value) ? value.warnings : [])),
    ])
    this.offer(model, given)
    return {
      outputs: result.outputs,
      warnings,
      figure: (key: keyof Outputs, label = model.outputs[key].label): Known => {
        const origins = Object.fromEntries(entries.map(([name, value]) => [name, originOf(name, value)]))
        const step = known({
          ...explainResult(model, inputs, { outputs: result.outputs, warnings }, key, origins),
          label,
        })
        this.steps.push(step)
        return step
      },
    }
  }
}
