import { parse } from 'node:path'
import { isoDate } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { blockerOf } from '@shared/findings'
import { countOf, formatNumber, formatValue, labelWithUnit, listOf } from '@shared/format'
import { HEADLINES, headlinesFor, isFeasible, rankByNpv, type ScenarioResult } from '@shared/results/scenario'
import { parseTypedNumber } from '@shared/typedInput'
import { verdictCaveats } from '@shared/views/verdict'
import { finishJob, withApi } from './connect'
import type { ImportOptions } from './importFlags'
import { choicesFrom, loadFiles, settled } from './importing'
import { layoutJson } from './layoutJson'
import { printJson, printTable, printWarnings, readJson, withField } from './terminal'

const MOST_CHANGES_LISTED = 20

export function example(name: string, project: string): Promise<void> {
  return withApi(async (api) => {
    await api.projects.createExample({ example: name as never, name: project })
    console.log(`Wrote ${project}.`)
  })
}

export function importFiles(
  project: string,
  paths: string[],
  options: ImportOptions & { use?: boolean; name?: string },
): Promise<void> {
  return withApi(async (api, workspace) => {
    workspace.project(project).study()
    const importId = workspace.beginImport(loadFiles(paths))
    await finishJob(api, await api.datasets.read({ importId, project, choices: choicesFrom(options) }))
    const found = await api.datasets.report({ importId })
    if (!found) throw new Error('The import ended with no report')
    const { variables, warnings, rows } = settled(found)
    if (keysOf(variables).length === 0) throw new InputError(`There is nothing to import. ${warnings[0].message}`)
    const name = options.name ?? parse(paths[0]).name.slice(0, 200)
    await api.datasets.commit({ project, importId, name, use: options.use ?? false })
    printWarnings(warnings)
    console.log(
      `Imported "${name}": ${countOf(rows, 'row')} of ${listOf(keysOf(variables))}${options.use ? ", now the site's source for them" : ''}.`,
    )
  })
}

export const get = (project: string): Promise<void> =>
  withApi(async (_, workspace) => printJson(workspace.project(project).study()))

export async function set(project: string, source: string): Promise<void> {
  const study = await readJson(source)
  return withApi(async (api) => {
    const changes = await api.study.replace({ project, study }).catch((error) => Promise.reject(withField(error)))
    console.log(`Saved ${countOf(changes.length, 'change')}.`)
    for (const { what, before, after } of changes.slice(0, MOST_CHANGES_LISTED))
      console.log(`  ${what}: ${before} → ${after}`)
  })
}

export const currency = (project: string, code: string, options: { rate?: string; second?: boolean }): Promise<void> =>
  withApi(async (api, workspace) => {
    const rate = options.rate === undefined ? undefined : parseTypedNumber(options.rate)
    await api.study.changeCurrency({ project, role: options.second ? 'second' : 'main', code, rate })
    const { currency, secondCurrency, exchangeRate } = workspace.project(project).study().economics
    console.log(
      `The project is in ${currency}, at ${formatNumber(exchangeRate, 6)} ${currency} to one ${secondCurrency}.`,
    )
  })

function scenarioJson(result: ScenarioResult): object {
  const { id, name, status } = result
  const rigs = result.rigs
    .filter(({ season }) => season)
    .map(({ id, season, wellsPerSeason }) => ({ id, seasonDays: season?.value, wellsPerSeason }))
  const common = {
    id,
    name,
    status,
    feasible: isFeasible(result),
    canBeBuilt: isFeasible(result) && !blockerOf(result),
    rigs,
    layout: result.layout && layoutJson(result.layout),
  }
  if (!isFeasible(result)) {
    const nothing = {
      npv: null,
      irrs: [],
      meaningfulIrr: null,
      capex: null,
      opex: null,
      taxes: null,
      revenue: null,
      oilBarrels: null,
      gasM3: null,
      years: [],
    }
    return {
      ...common,
      reason: result.reason,
      ...nothing,
      warnings: [
        {
          code: status,
          message: result.reason,
          severity: status === 'infeasible' ? 'blocking' : 'serious',
          path: `scenarios.${id}`,
        },
        ...result.warnings,
      ],
    }
  }
  const { oil, gas, oilEquivalent, co2, payback, firstOil, lastWell, irr, irrBeforeTax, ...plain } = result.figures
  const dated = (day: number | null): string | null => (day === null ? null : isoDate(day))
  return {
    ...common,
    ...Object.fromEntries(Object.entries(plain).map(([key, { value }]) => [key, value])),
    irrs: result.irrs,
    // Programs take a null here to mean that there is not exactly one root.
    irrBeforeTax: result.irrsBeforeTax.length === 1 ? irrBeforeTax.value : null,
    meaningfulIrr: irr.value,
    meaningfulIrrBeforeTax: irrBeforeTax.value,
    oilBarrels: oil.value,
    gasM3: gas.value,
    oilEquivalentBarrels: oilEquivalent.value,
    co2Tonnes: co2.value,
    paybackYears: payback.value,
    firstOil: dated(firstOil.value),
    lastWell: dated(lastWell.value),
    warnings: result.warnings,
    years: result.years,
  }
}

export function compare(project: string, options: { json?: boolean }): Promise<void> {
  return withApi(async (api) => {
    const { study, results } = await api.study.state({ project })
    const { scenarios, verdict, decks, discountRate } = results
    for (const { name, warnings } of scenarios) printWarnings(warnings, name)
    printWarnings(verdictCaveats(rankByNpv(scenarios)))
    if (options.json)
      return printJson({
        currency: study.economics.currency,
        discountRate,
        verdict,
        scenarios: scenarios.map(scenarioJson),
        decks,
      })
    console.log(`${verdict}\n`)
    const feasible = scenarios.filter(isFeasible)
    if (feasible.length > 0) {
      const rows = headlinesFor(feasible).map((key) => {
        const figures = feasible.map((scenario) => scenario.figures[key])
        return [
          labelWithUnit(HEADLINES[key], figures[0].unit),
          ...figures.map(({ value, unit, instead }) =>
            value === null ? (instead ?? 'none') : formatValue(value, unit),
          ),
        ]
      })
      const others = decks.filter(({ deck }) => deck !== 'base')
      const npvUnit = feasible[0].figures.npv.unit
      printTable([
        ['', ...feasible.map(({ name }) => name)],
        ...rows,
        ...others.map(({ deck, npvs }) => [
          labelWithUnit(`NPV at ${deck} prices`, npvUnit),
          ...feasible.map(({ id }) => formatValue(npvs[id] ?? Number.NaN, npvUnit)),
        ]),
      ])
      console.log(others.map(({ deck, verdict }) => `\nAt ${deck} prices: ${verdict}`).join(''))
    }
    for (const scenario of scenarios)
      if (!isFeasible(scenario)) console.log(`\n${scenario.name} is ${scenario.status}. ${scenario.reason}`)
  })
}
