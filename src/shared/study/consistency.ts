import { InputError } from '../errors'
import { countOf } from '../format'
import { BASIS_KEYS, BASIS_ROWS } from './designBasis'
import { checkField } from './fieldRules'
import { checkLayouts } from './layoutRules'
import { BEST_VESSEL } from './operations'
import { isContainer } from './paths'
import { type Scenario, wellsAt } from './scenario'
import { checkLinks } from './simulation'
import { structureFault } from './structures'
import type { Study } from './studySchema'

const LONGEST_STUDY_YEARS = 150

/** In every list, at any depth. `path` is lent, and given back as it was. */
function checkUniqueIds(node: Record<string, unknown>, path: string[] = []): void {
  const seen = Array.isArray(node) ? new Set<string>() : null
  for (const key of Object.keys(node)) {
    const child = node[key]
    if (!isContainer(child)) continue
    const name = seen && typeof child.id === 'string' ? child.id : key
    if (seen?.has(name)) throw new InputError(`Two entries have the id "${name}".`, path.join('.'))
    seen?.add(name)
    path.push(name)
    checkUniqueIds(child, path)
    path.pop()
  }
}

function checkHosts({ facilities }: Scenario, path: string): void {
  for (const facility of facilities) {
    const field = `${path}.facilities.${facility.id}.hostId`
    let { hostId } = facility
    for (let steps = 0; hostId !== null; steps++) {
      const host = facilities.find(({ id }) => id === hostId)
      if (!host)
        throw new InputError(`The oil of ${facility.name} goes to a facility that is not in the scenario.`, field)
      if (steps >= facilities.length)
        throw new InputError(`The oil of ${facility.name} would go round in a loop.`, field)
      hostId = host.hostId
    }
  }
}

function checkScenario(scenario: Scenario): void {
  const path = `scenarios.${scenario.id}`

  checkHosts(scenario, path)
  for (const { id, declinePerYear, terminalDeclinePerYear, initialWaterCut, finalWaterCut } of scenario.wells) {
    const at = `${path}.wells.${id}`
    if (terminalDeclinePerYear > declinePerYear)
      throw new InputError(
        "The terminal decline cannot be faster than the first year's.",
        `${at}.terminalDeclinePerYear`,
      )
    if (finalWaterCut > 0 && finalWaterCut < initialWaterCut)
      throw new InputError('The water cut cannot fall with time.', `${at}.finalWaterCut`)
  }
  for (const key of ['oilBarrels', 'gasM3', 'waterM3', 'co2Tonnes'] as const) {
    if (scenario.overrides[key]?.values.some((value) => value < 0))
      throw new InputError('A pasted volume cannot be negative.', `${path}.overrides.${key}`)
  }
  for (const list of ['wells', 'rigs'] as const) {
    for (const { id, name, facilityId } of scenario[list]) {
      if (facilityId !== null && !scenario.facilities.some((facility) => facility.id === facilityId)) {
        throw new InputError(
          `"${name}" needs its facility. Move or remove it first.`,
          `${path}.${list}.${id}.facilityId`,
        )
      }
    }
  }
  for (const facility of scenario.facilities) {
    const wells = wellsAt(scenario, facility.id)
    if (facility.wellSlots !== null && wells > facility.wellSlots) {
      const message = `${facility.name} would have ${countOf(wells, 'well')} but only ${countOf(facility.wellSlots, 'slot')}.`
      throw new InputError(message, `${path}.facilities.${facility.id}.wellSlots`)
    }
  }
}

function checkSite({ site, datasets }: Study): void {
  const isMissing = (datasetId: string): boolean => !datasets.some(({ id }) => id === datasetId)
  for (const [variable, datasetId] of Object.entries(site.sources)) {
    if (isMissing(datasetId)) throw new InputError(`There is no dataset "${datasetId}".`, `site.sources.${variable}`)
  }
  for (const key of BASIS_KEYS) {
    const { fit } = site.designBasis[key]
    const { label, fits } = BASIS_ROWS[key]
    const field = `site.designBasis.${key}.fit`
    if (!fit) continue
    if (isMissing(fit.datasetId))
      throw new InputError(`${label} is fitted to a dataset that is not in the project.`, field)
    if (!fits.includes(fit.variable)) throw new InputError(`${label} cannot be fitted to ${fit.variable}.`, field)
    const tail = key === 'lowestAirTemperature' ? 'minima' : 'maxima'
    if (fit.tail !== tail) throw new InputError(`${label} needs a fit to ${tail}.`, `${field}.tail`)
  }
}

function checkVariants({ scenarios }: Study): void {
  for (const scenario of scenarios) {
    const field = `scenarios.${scenario.id}.baseId`
    let { baseId } = scenario
    for (let steps = 0; baseId !== null; steps++) {
      const base = scenarios.find(({ id }) => id === baseId)
      if (!base)
        throw new InputError(`"${scenario.name}" is a variant of a scenario that is not in the project.`, field)
      if (steps >= scenarios.length) throw new InputError(`"${scenario.name}" would be in a loop of variants.`, field)
      baseId = base.baseId
    }
  }
}

function checkStructures({ structures, simulations, scenarios }: Study): void {
  for (const structure of structures) {
    const [message, field] = structureFault(structure) ?? []
    if (message) throw new InputError(message, `structures.${structure.id}.${field}`)
  }
  for (const { id, structureId, uncertain, correlations } of simulations) {
    if (structureId !== null && !structures.some((structure) => structure.id === structureId)) {
      throw new InputError(
        'A Monte Carlo run follows a structure that is not in the project.',
        `simulations.${id}.structureId`,
      )
    }

    checkLinks(
      uncertain.map((input) => input.id),
      correlations,
      `simulations.${id}.correlations`,
    )
  }
  for (const scenario of scenarios) {
    const stray = scenario.rigs.find(
      ({ structureId }) =>
        structureId !== null && !structures.some(({ id, kind }) => id === structureId && kind === 'arcticJackUp'),
    )
    if (stray)
      throw new InputError(
        `"${stray.name}" is tied to no Arctic jack-up of the project.`,
        `scenarios.${scenario.id}.rigs.${stray.id}.structureId`,
      )
  }
}

function checkOperations({ operations: { plans, vessels, installation }, scenarios }: Study): void {
  const { operationId, shortestPeriod, longestPeriod } = installation
  if (operationId !== null && !plans.some(({ id }) => id === operationId))
    throw new InputError('There is no such operation.', 'operations.installation.operationId')
  if ((shortestPeriod ?? 0) > (longestPeriod ?? Infinity))
    throw new InputError('The wave periods must run from short to long.', 'operations.installation.longestPeriod')
  for (const scenario of scenarios) {
    const stray = scenario.facilities.find(
      ({ installedBy }) => ![null, BEST_VESSEL, ...vessels.map(({ id }) => id)].includes(installedBy),
    )
    if (stray)
      throw new InputError(
        `"${stray.name}" asks for a vessel that is not in the project.`,
        `scenarios.${scenario.id}.facilities.${stray.id}.installedBy`,
      )
  }
}

/** Rules that span several inputs. */
export function checkConsistency(study: Study): void {
  const { valuationYear, lastYear, currency, secondCurrency } = study.economics
  if (lastYear < valuationYear || lastYear > valuationYear + LONGEST_STUDY_YEARS) {
    const message = `The last year (${lastYear}) must be within ${LONGEST_STUDY_YEARS} years after the valuation year (${valuationYear}).`
    throw new InputError(message, 'economics.lastYear')
  }
  if (currency === secondCurrency) {
    throw new InputError(
      `Both currencies would be ${currency}. Change the other one first.`,
      'economics.secondCurrency',
    )
  }
  checkUniqueIds({ ...study, provenance: null })
  checkOperations(study)
  const { inputs, correlations } = study.uncertainty
  checkLinks(
    inputs.map(({ id }) => id),
    correlations,
    'uncertainty.correlations',
  )
  checkField(study)
  checkVariants(study)
  checkStructures(study)
  checkSite(study)
  study.scenarios.forEach(checkScenario)
  checkLayouts(study)
}
