import { InputError } from '@shared/errors'
import type { DesignBasis } from '@shared/results/site'
import type { Distribution } from '@shared/study/distributions'
import { correlationsOf, type Simulation } from '@shared/study/simulation'
import type { Study } from '@shared/study/study'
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

/** The inputs of the Monte Carlo model for one of the study's simulations. */
export function monteCarloInputs(simulation: Simulation, study: Study, basis: DesignBasis, records: Records) {
  const { model, output, samples, seed, uncertain, correlations, structureId } = simulation
  const structure = study.structures.find(({ id }) => id === structureId)
  const result = structure && evaluateStructure(structure, study, basis, records)
  const fixed = result
    ? result.calculations.find((calculation) => calculation.model === model)?.inputs
    : simulation.inputs
  if (!fixed) throw new InputError(`"${structure?.name}" no longer uses that model. ${result?.summary}`)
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
