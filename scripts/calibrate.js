// Fits the estimate's few factors to Norwegian fields, and records its cross-validated errors. Run `npm run calibrate`.
// Each plan is chosen under the present factors, so after a large change run it twice.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { Matrix, solve } from 'ml-matrix'

const FIELDS = process.argv[2] ?? '../shared/reference/real-fields.json'
const FACTORS = 'src/main/models/costs/calibration.json'
const ERRORS = 'src/main/validation/studies/backtest.json'
const REFERENCE_BRENT = 80
const LINES = {
  facilities: ['topside', 'substructure', 'installation'],
  subsea: ['subsea', 'pipeline', 'protection'],
  wells: ['wells', 'rigHire'],
}
const GROUPS = Object.keys(LINES)
/** Totals tell the groups apart only weakly, so their factors are drawn together: a field's scatter over the 15% expected between them. */
const PULL = 0.3 / 0.15

const sum = (values) => values.reduce((total, value) => total + value, 0)
const mean = (values) => sum(values) / values.length
const round = (value, decimals = 2) => Number(value.toFixed(decimals))
function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}
const errorOf = (logRatios) => round(median(logRatios.map(Math.abs)), 3)
const leastSquares = (rows, values) => solve(new Matrix(rows), Matrix.columnVector(values)).to1DArray()
const dot = (a, b) => sum(a.map((value, i) => value * b[i]))

/** Each field's plan as it was built, with the present factors and the market taken out of its costs. */
function casesOf(fields, present) {
  const input = JSON.stringify(fields.map(({ brief, built }) => ({ ...brief, only: built })))
  const answers = JSON.parse(
    execFileSync(process.execPath, ['bin/polynya.js', 'screen', '-', '--json'], { input, maxBuffer: 1 << 28 }),
  )
  return fields.map((field, i) => {
    const plan = answers[i].concepts?.find(({ status }) => status === 'feasible')
    if (!plan) throw new Error(`${field.brief.name} has no feasible plan: ${answers[i].concepts?.[0]?.reason}`)
    const [facilities, subsea, wells] = GROUPS.map((group) =>
      sum(LINES[group].map((line) => plan.capexByLine[line] ?? 0)),
    )
    // The owner's costs are a share of the first two groups.
    const managed = 1 + (plan.capexByLine.other ?? 0) / (facilities + subsea)
    const market = Math.log(field.brief.marketBrent / REFERENCE_BRENT)
    const level = Math.exp(present.marketExponent * market)
    return {
      field,
      plan,
      market,
      parts: [facilities * managed, subsea * managed, wells].map((cost, g) => cost / present.cost[GROUPS[g]] / level),
      timing: field.built.host === 'subseaTieBack' ? 'subsea' : 'platform',
    }
  })
}

/** `fit` holds the logarithm of each group's factor, and then the market's exponent. */
const scaledParts = ({ parts }, fit) => parts.map((part, g) => part * Math.exp(fit[g]))
const costError = (each, fit) => Math.log(sum(scaledParts(each, fit)) / each.field.capex) + fit.at(-1) * each.market

/** Gauss–Newton, on the logarithms. */
function fitCosts(cases) {
  let fit = [...GROUPS.map(() => 0), 0.7]
  for (let pass = 0; pass < 30; pass++) {
    const slopes = cases.map((each) => {
      const parts = scaledParts(each, fit)
      return [...parts.map((part) => part / sum(parts)), each.market]
    })
    const pulls = GROUPS.map((_, g) =>
      fit.map((_, i) => (i < GROUPS.length ? PULL * (Number(i === g) - 1 / GROUPS.length) : 0)),
    )
    const errors = [...cases.map((each) => costError(each, fit)), ...pulls.map((row) => dot(row, fit))]
    const step = leastSquares([...slopes, ...pulls], errors)
    fit = fit.map((value, i) => value - step[i])
  }
  return fit
}

const timeError = ({ plan, field }) => Math.log(plan.yearsToFirstProduction / field.yearsToFirstProduction)
const timeBias = (cases, timing) => mean(cases.filter((each) => each.timing === timing).map(timeError))

function regressionError(each, others) {
  const terms = ({ field: { brief, built } }) => [
    1,
    ...[brief.oilM3 + brief.gasM3 / 1000, built.producers + built.injectors, brief.waterDepth, brief.marketBrent].map(
      Math.log,
    ),
    Number(built.host === 'subseaTieBack'),
    Number(built.host === 'wellheadTieBack'),
  ]
  const logCost = ({ field }) => Math.log(field.capex)
  return dot(leastSquares(others.map(terms), others.map(logCost)), terms(each)) - logCost(each)
}

if (!existsSync(FIELDS)) {
  console.error(`There is nothing to calibrate on: ${FIELDS} is absent. Name a file of fields as the argument.`)
  process.exit(2)
}
const present = JSON.parse(readFileSync(FACTORS, 'utf8'))
const cases = casesOf(JSON.parse(readFileSync(FIELDS, 'utf8')), present)
const leavingOut = (error) =>
  cases.map((each) =>
    error(
      each,
      cases.filter((other) => other !== each),
    ),
  )
const costs = leavingOut((each, others) => costError(each, fitCosts(others)))
const fit = fitCosts(cases)
const scatter = round(Math.sqrt(mean(costs.map((error) => error ** 2))))
const byYear = (isEarly) => cases.filter(({ field }) => field.approved < 2006 === isEarly)
const earlyFit = fitCosts(byYear(true))

const factors = {
  cost: Object.fromEntries(GROUPS.map((group, g) => [group, round(Math.exp(fit[g]))])),
  marketExponent: round(fit.at(-1)),
  time: Object.fromEntries(
    Object.entries(present.time).map(([timing, factor]) => [timing, round(factor / Math.exp(timeBias(cases, timing)))]),
  ),
  scatter,
}
const errors = {
  cost: errorOf(costs),
  withinFactorOfTwo: round(mean(costs.map((error) => Number(Math.abs(error) < Math.LN2)))),
  withinRange: round(mean(costs.map((error) => Number(Math.abs(error) <= 1.2816 * scatter)))),
  laterFromEarlier: errorOf(byYear(false).map((each) => costError(each, earlyFit))),
  regression: errorOf(leavingOut(regressionError)),
  time: errorOf(leavingOut((each, others) => timeError(each) - timeBias(others, each.timing))),
  peak: errorOf(
    cases
      .filter(({ field }) => field.peakOeM3PerYear)
      .map(({ plan, field }) => Math.log(plan.peakOeM3PerYear / field.peakOeM3PerYear)),
  ),
}
const ratios = Object.fromEntries(
  [...new Set(cases.map(({ field }) => field.built.host))].map((host) => [
    host,
    costs
      .filter((_, i) => cases[i].field.built.host === host)
      .map((error) => round(Math.exp(error)))
      .sort((a, b) => a - b),
  ]),
)
writeFileSync(FACTORS, `${JSON.stringify(factors, null, 2)}\n`)
writeFileSync(ERRORS, `${JSON.stringify({ errors, ratios }, null, 2)}\n`)
console.log({ factors, errors })
