import { InputError } from '@shared/errors'
import { infoOf } from '@shared/fields'
import type { DesignBasis } from '@shared/results/site'
import type { StructureResult } from '@shared/results/structure'
import type { Distribution } from '@shared/study/distributions'
import { valueAt } from '@shared/study/paths'
import { correlationsOf, isTied, type Simulation } from '@shared/study/simulation'
import type { Study } from '@shared/study/study'
import { findModel, PLAIN_MODELS } from '../../models/catalogue'
import type { Records } from '../records'
import { fitExtremes } from '../site/extremes'
import { evaluateStructure } from './evaluate'

function distributionOf(
  { distribution, fit, factor }: Simulation['uncertain'][number],
  study: Study,
  records: Records,
): Distribution {
  if (!fit) return distribution
  if (fit.method === 'gpd' || fit.tail === 'minima') throw new InputError('A fitted input takes annual maxima.')
  const { location, scale, shape, converged } = fitExtremes(fit, study, records).distribution
  if (!converged) throw new InputError('The fit to the dataset did not converge. Try Gumbel.')
  return { distribution: 'gev', location: factor * location, scale: factor * scale, shape }
}

/** Those of the water level or heading at which the run's output is largest. Shear and moment can peak at opposite tides. */
function governingInputs({ calculations }: StructureResult, { model, output }: Simulation): object | undefined {
  const tried = calculations.filter((calculation) => calculation.model === model).map(({ inputs }) => inputs)
  if (tried.length < 2) return tried[0]
  const values = tried.map((inputs) => Number(valueAt(findModel(PLAIN_MODELS, model).run(inputs).outputs, output)) || 0)
  return tried[values.indexOf(Math.max(...values))]
}

/** The inputs of the Monte Carlo model for one of the study's simulations. */
export function monteCarloInputs(simulation: Simulation, study: Study, basis: DesignBasis, records: Records) {
  const { model, output, samples, seed, uncertain, correlations, structureId } = simulation
  const structure = study.structures.find(({ id }) => id === structureId)
  const result = structure && evaluateStructure(structure, study, basis, records)
  const fixed = result ? governingInputs(result, simulation) : simulation.inputs
  if (!fixed) throw new InputError(`"${structure?.name}" no longer uses that model. ${result?.summary}`)
  const tied = uncertain.find(({ id }) => isTied(structure?.kind, model, id))
  if (tied)
    throw new InputError(
      `${infoOf(findModel(PLAIN_MODELS, model).inputs[tied.id]).label} cannot be drawn here, since "${structure?.name}" works other inputs out from it. Sweep it instead.`,
    )
  return {
    model,
    output,
    samples,
    seed,
    inputs: {
      ...fixed,
      ...Object.fromEntries(uncertain.map((input) => [input.id, distributionOf(input, study, records)])),
    },
    correlations: correlationsOf(correlations),
  }
}
