import { dolginskoye } from '@main/examples/dolginskoye'
import { writeWorkbook } from '@main/exports/workbook/workbook'
import { HEADLINES } from '@shared/results/scenario'
import { COST_LIBRARY } from '@shared/study/costLibrary'
import { underDeck } from '@shared/study/prices'
import { parseStudy } from '@shared/study/study'
import { TAX_PRESETS } from '@shared/study/taxPresets'
import { beforeAll, describe, expect, test } from 'vitest'
import { estimatedInput, inIce } from '../support/estimated'
import { fieldStudy, gasReservoir, group, injectors, oilReservoir } from '../support/field'
import { expectClose } from '../support/matchers'
import { scratchPath } from '../support/product'
import { edited, hasLibreOffice, readWorkbook, recalculated, rowOf, valueIn } from '../support/spreadsheet'
import { csvSeries, datasetsOf, recordsOf, resultsOf, smallStudy, usd } from '../support/study'

const [station, waves] = dolginskoye.datasets
const remembered = new Map()
const records = {
  ...recordsOf(
    {
      varandey: { airTemperature: csvSeries(station.text, 3) },
      waves: { significantWaveHeight: csvSeries(waves.text, 1) },
    },
    ['waves'],
  ),
  freshRun: () => null,
  remember(key, compute) {
    const id = JSON.stringify(key)
    if (!remembered.has(id)) remembered.set(id, compute())
    return remembered.get(id)
  },
}
const example = dolginskoye.build(datasetsOf('varandey', 'waves'))

function changed(study, change) {
  const copy = structuredClone(study)
  change(copy)
  return parseStudy(copy)
}
const withEconomics = (study, values) => changed(study, ({ economics }) => Object.assign(economics, values))
const second = (amount) => ({ amount, currency: 'second' })
const column = (first, i) => String.fromCharCode(first.charCodeAt(0) + i)

/** The example's two fuller scenarios, with fixed costs high enough to put the economic limit inside the study. */
const field = changed(example, (study) => {
  study.scenarios = study.scenarios.slice(2, 4).map((scenario) => ({ ...scenario, baseId: null, co2KgPerBarrel: 12 }))
  for (const { facilities } of study.scenarios) {
    facilities[0].fixedOpex = second(900e6)
    facilities[1].tariffPerBarrel = second(1.5)
  }
  study.economics.co2Price = second(80)
  study.concepts[2].scenarioId = 'a-full'
  study.concepts[3].scenarioId = 'b-full'
  study.concepts[4].scenarioId = 'a-full'
  study.criteria.push(
    { id: 'worth', name: 'Worth', weight: 2, link: 'npv', scaleFrom: null, scaleTo: null },
    { id: 'cost', name: 'Cost', link: 'capex', better: 'lower', scaleFrom: 2e5, scaleTo: 4e5 },
    { id: 'unscored', name: 'Unscored', weight: 0 },
  )
  study.screening.weightSets = [{ id: 'state', name: 'State', weights: { npv: 0, worth: 0, cost: 0, risk: 7 } }]
})
const taxed = (preset) => withEconomics(field, { tax: { ...TAX_PRESETS[preset], wageShare: 0.2 } })
const inflated = withEconomics(taxed('norway'), { inflation: 0.03, discounting: 'mid', valuationYear: 2022 })
const yearly = withEconomics(inflated, {
  priceTerms: 'nominal',
  discountTerms: 'nominal',
  oilPrices: { firstYear: 2022, values: Array.from({ length: 37 }, (_, i) => 90 + 40 * Math.sin(i)) },
})

const series = (firstYear, ...values) => ({ firstYear, values })
const PASTED = {
  oilBarrels: series(2021, 30e3, 0, 20e3, 9e3),
  co2Tonnes: series(2021, 500, 400, 300, 200),
  revenue: series(2021, 2e6, 1e6, 1e3, 5e6),
  opex: series(2019, 1e4, 2e4, 3e5, 3e5, 3e6, 9e6),
  capex: series(2019, 4e5, 6e5, 0, 1e5, 0, 5e4),
  abandonment: series(2023, 1e5, 2e5),
  extractionTax: series(2021, 1e5, 1e5, 1e5, 1e5),
  propertyTax: series(2021, 2e4, 1e4),
  payrollTax: series(2021, 3e4, 2e4),
  profitTax: series(2022, 2e5),
  specialTax: series(2020, -3e5, 4e5),
}
const paper = smallStudy({
  economics: {
    inflation: 0.02,
    co2Price: usd(50),
    tax: { ...TAX_PRESETS.norway, royaltyRate: 0.1, propertyRate: 0.02 },
  },
  facility: { abandonment: usd(2e5), fixedOpex: usd(1e5) },
})
const pasted = changed(paper, (study) => {
  const all = [...Object.entries(PASTED).map(([key, values]) => ({ [key]: values })), PASTED]
  const noOil = { oilBarrels: series(2021, 0) }
  study.scenarios = [...all, noOil].map((overrides, i) => ({ ...study.scenarios[0], id: `s${i}`, overrides }))
})

const NAMES = [
  '=1+1',
  '<script>alert(1)</script>',
  'A/B: "north"',
  "'O'Brien's'",
  'Долгинское, Ærø',
  'Long '.repeat(39).trim(),
  `${'Long '.repeat(38)}too`,
  'summary',
  'History',
  'constructor',
  'bell\u0007 tab\t _x0041_ $& {npv}',
  `${'x'.repeat(29)}🧊🧊`,
  "'",
]
const named = changed(smallStudy(), (study) => {
  study.name = '=HYPERLINK("a")'
  study.scenarios = NAMES.map((name, i) => ({ ...study.scenarios[0], id: `s${i}`, name, contingency: i / 20 }))
  study.criteria = [{ id: 'npv', name: '@NPV', link: 'npv', scaleFrom: null, scaleTo: null }]
  study.concepts = NAMES.map((name, i) => ({ id: `c${i}`, name, scenarioId: `s${i}` }))
})

/** A cash flow of just these millions. */
const flows = (...millions) => ({
  revenue: series(2020, 0),
  opex: series(2020, 0),
  capex: series(2020, ...millions.map((amount) => -amount * 1e6)),
})
const RETURNS = [flows(-1, 2.56, -1.6335), flows(-1, 1, -1), flows(-1, -1), flows(-1, 0.2, 0.1), flows(-1, 2, -0.1, 1)]
const returns = changed(smallStudy(), (study) => {
  const [base] = study.scenarios
  study.scenarios = [
    { ...base, id: 'stopped', name: 'Short season', rigs: [{ ...base.rigs[0], seasonDays: 10 }] },
    ...RETURNS.map((overrides, i) => ({ ...base, id: `s${i}`, overrides })),
  ]
})

/** A dry gas reservoir and a flooded oil one, whose running costs close the field within the study. */
const wet = changed(
  fieldStudy({
    reservoirs: [oilReservoir({ drive: 'waterflood' }), gasReservoir({ id: 'gas', name: 'Gas', condensateRatio: 0 })],
    wells: [group('oil', 4), injectors(2), group('dry', 4, { reservoirId: 'gas', cost: usd(3e8) })],
    facility: { fixedOpex: usd(2e8), gasTariff: second(0.02), tariffPerBarrel: usd(1), compressionYear: 2028 },
    scenario: { gasUse: 'sold', stopsAtEconomicLimit: true },
    economics: {
      exchangeRate: 1.2,
      inflation: 0.02,
      co2Price: usd(80),
      opexPerWater: second(3),
      tax: { ...TAX_PRESETS.norway, royaltyRate: 0.05, extractionPerGas: second(0.01) },
    },
  }),
  ({ scenarios }) => {
    const [both] = scenarios
    scenarios.push(
      { ...both, id: 'dry', name: 'Gas alone', wells: both.wells.slice(2) },
      { ...both, id: 'flared', name: 'Flared', gasUse: 'flared', wells: both.wells.slice(0, 2) },
      { ...both, id: 'pasted', name: 'Pasted', co2KgPerBarrel: 9, overrides: { gasM3: series(2021, 4e9, 3e9) } },
    )
  },
)
const decked = withEconomics(wet, {
  oilPrice: second(70),
  gasPrices: series(2022, 0.4, 0.35, 0.3),
  decks: { low: { oilPrices: series(2023, 50, 40), gasPrices: null }, high: { gasPrices: series(2021, 0.5, 0.6) } },
})

/** Estimated throughout, with the dollar as its second currency, and one cost typed beside the estimate. */
const priced = parseStudy(
  estimatedInput({
    kind: 'gravityBase',
    depth: 60,
    basis: inIce(1),
    facility: { costs: [{ id: 'yard', line: 'other', cost: usd(2e9) }] },
    scenario: { contingency: 0.1 },
    economics: {
      currency: 'NOK',
      secondCurrency: 'USD',
      exchangeRate: 10,
      oilPrice: second(75),
      inflation: 0.02,
      valuationYear: 2030,
      lastYear: 2070,
    },
  }),
)
const tiedBack = parseStudy(estimatedInput({ kind: 'template' }))
const typedOver = (study, key, values) =>
  changed(study, ({ scenarios }) => Object.assign(scenarios[0].facilities[0].typedOver, { [key]: values }))

/** A workbook of `study`, with `edits` typed into it, must give what the app gives for `expected`. */
const as = (study, edits = [], expected = study) => ({ study, edits, expected })
const input = (label, value) => ['Inputs', label, 'B', value]
const atPrice = (study, price) =>
  as(study, [input('Oil price', price)], withEconomics(study, { oilPrice: second(price) }))
const atDeck = (study, deck) =>
  as(study, [input('Price deck', deck)], withEconomics(study, underDeck(study.economics, deck.toLowerCase())))
const CASES = {
  'gas and water': as(wet),
  'gas that follows the low oil deck': atDeck(wet, 'Low'),
  'a typed low oil deck': atDeck(decked, 'Low'),
  'a typed high gas deck': atDeck(decked, 'High'),
  'the costs and tax of gas changed': as(
    decked,
    [input('Variable OPEX of gas', 0.05), input('Water handling cost', 20), input('Extraction tax on gas', 0.04)],
    withEconomics(decked, {
      opexPerGas: usd(0.05),
      opexPerWater: second(20),
      tax: { ...decked.economics.tax, extractionPerGas: second(0.04) },
    }),
  ),
  example: as(example),
  'an estimate': as(priced),
  'an estimate at another exchange rate and inflation': as(
    priced,
    [input('Exchange rate', 12), input('Inflation', 0.04)],
    withEconomics(priced, { exchangeRate: 12, inflation: 0.04 }),
  ),
  'a rate typed into an estimate, with the allowances on it': as(
    priced,
    [['Cost estimate', COST_LIBRARY.topside.name, 'E', 150_000]],
    typedOver(priced, 'topside', { rate: 150_000 }),
  ),
  'an estimated tie-back, with a cost typed over': as(typedOver(tiedBack, 'template', { cost: 3e8 })),
  'a quantity typed into an estimate': as(
    tiedBack,
    [['Cost estimate', COST_LIBRARY.umbilical.name, 'C', 55]],
    typedOver(tiedBack, 'umbilical', { size: 55_000 }),
  ),
  ...Object.fromEntries(
    Object.keys(TAX_PRESETS).flatMap((preset) => {
      const study = taxed(preset)
      return [
        [preset, as(study)],
        [`${preset} at 140`, atPrice(study, 140)],
        [`${preset} at 42`, atPrice(study, 42)],
      ]
    }),
  ),
  'inflation and mid-year flows': as(inflated),
  'yearly nominal prices': as(yearly),
  'yearly prices switched to flat': as(
    yearly,
    [input('Oil prices used', 'Flat')],
    withEconomics(yearly, { oilPrices: null }),
  ),
  'other inputs changed': as(
    inflated,
    [
      input('Inflation', 0.05),
      input('Discount rate', 0.07),
      input('Valuation year', 2019),
      input('Cash flow timing', 'End of year'),
      input('Depreciation', 25),
      input('Depreciation starts', 'At first oil'),
      input('Refund special tax on losses', 'No'),
      ['A, fully costed', 'Contingency', 'C', 0.4],
      ['B, fully costed', 'Stop at the economic limit', 'C', 'No'],
      ['Scores', 'Ranked by', 'B', 'TOPSIS'],
    ],
    changed(inflated, ({ economics, scenarios, screening }) => {
      Object.assign(economics, { inflation: 0.05, discountRate: 0.07, valuationYear: 2019, discounting: 'end' })
      Object.assign(economics.tax, {
        depreciationYears: 25,
        depreciationStart: 'firstOil',
        refundsSpecialLosses: false,
      })
      scenarios[0].contingency = 0.4
      scenarios[1].stopsAtEconomicLimit = false
      screening.method = 'topsis'
    }),
  ),
  'pasted series': as(pasted),
  'odd names': as(named),
  'odd returns': as(returns),
  'an empty study': as(parseStudy({ name: 'Empty' })),
}
const OTHERS = {
  running: as(example, [['Summary', 'In the running', 'C', 'Yes']]),
  exchange: as(field, [input('Exchange rate', 90), ['Scores', 'Set of weights in use', 'B', 2]]),
}

const SCALES = {
  npv: 1e6,
  npvBeforeTax: 1e6,
  irr: 1,
  irrBeforeTax: 1,
  profitabilityIndex: 1,
  npvOverCapex: 1,
  payback: 1,
  unitTechnicalCost: 1,
  deepestExposure: 1e6,
  capex: 1e6,
  opex: 1e6,
  abandonment: 1e6,
  revenue: 1e6,
  taxes: 1e6,
  oil: 1e6,
  co2: 1e3,
  lastProduction: 1,
}

function expectScenarios(book, scenarios) {
  for (const [i, { status, figures }] of scenarios.entries()) {
    const gas = scenarios.some((each) => each.figures?.gas.value) && { gas: 1e9, oilEquivalent: 1e6 }
    for (const [key, scale] of Object.entries({ ...SCALES, ...gas })) {
      const shown = valueIn(book.get('Summary'), HEADLINES[key], column('C', i))
      if (status !== 'feasible' || figures[key].value === null) expect(shown, key).toBeTypeOf('string')
      else expectClose(shown, figures[key].value / scale, 1e-9, 1e-9)
    }
  }
}

function expectStandings(book, standings) {
  for (const [i, standing] of standings.entries()) {
    const [rank, score] = ['B', 'C'].map((letter) => valueIn(book.get('Scores'), 'Scores', letter, i + 1))
    if (standing) expectClose([rank, score], [standing.rank, 100 * standing.score], 1e-6, 1e-9)
    else expect([rank || '', score || '']).toEqual(['', ''])
  }
}

const written = new Map()
async function bytesOf(study) {
  if (!written.has(study)) written.set(study, await writeWorkbook(study, records))
  return written.get(study)
}
const bookOf = async (study) => readWorkbook(await bytesOf(study))

describe('as written', () => {
  test('the example has its sheets, and its stored results are the app’s', async () => {
    const book = await bookOf(example)
    expect([...book.keys()]).toEqual([
      'Summary',
      'Inputs',
      'A - Platform and subsea',
      'B - Two platforms',
      'A, fully costed',
      'B, fully costed',
      "A, on the study's reserves",
      "B, on the study's reserves",
      'IRR',
      'Scores',
      'Design basis',
      'Warnings',
    ])
    expectScenarios(book, resultsOf(example, records).scenarios)
    const summary = book.get('Summary')
    expect(summary.get(`C${rowOf(summary, HEADLINES.npv)}`).formula).toContain('A - Platform and subsea')
    expect(summary.get('A2').value).toBe('“A, fully costed” has the highest NPV of those in the running.')
    expect(valueIn(summary, 'NPV against Polynya’s, as exported', 'F')).toBe('Agrees')
  })

  test('sheet names are legal and distinct', async () => {
    const names = [...(await bookOf(named)).keys()]
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(NAMES.length + 6)
    for (const name of names) {
      expect(name.length).toBeLessThanOrEqual(31)
      expect(name).not.toMatch(/[[\]:*?/\\\p{Cc}\p{Cs}]|^'|'$|^history$|^$/iu)
    }
    expect(names.slice(2, 5)).toEqual(['=1+1', '<script>alert(1)<-script>', 'A-B - "north"'])
  })

  test('a scenario that cannot be computed gives its reason', async () => {
    const book = await bookOf(returns)
    const { reason } = resultsOf(returns).scenarios[0]
    for (const name of ['Summary', 'Short season', 'Warnings'])
      expect([...book.get(name).values()].some(({ value }) => String(value).includes(reason))).toBe(true)
  })
})

if (!hasLibreOffice) {
  test('LibreOffice recalculates the workbook', ({ skip }) => {
    const message = 'LibreOffice (soffice) is not installed, so the workbook’s formulas were not checked.'
    if (process.env.CI === 'true') throw new Error(message)
    console.warn(message)
    skip(message)
  })
}

describe.runIf(hasLibreOffice)('recalculated by LibreOffice', () => {
  let books = {}
  beforeAll(async () => {
    const all = Object.entries({ ...CASES, ...OTHERS })
    const files = []
    for (const [, { study, edits }] of all) files.push(edited(await bytesOf(study), edits))
    books = Object.fromEntries(recalculated(files, scratchPath('workbooks')).map((book, i) => [all[i][0], book]))
  }, 240_000)

  test.each(Object.keys(CASES))('%s: figures and scores are the app’s, and no cell is an error', (name) => {
    const { scenarios, screening } = resultsOf(CASES[name].expected, records)
    expectScenarios(books[name], scenarios)
    expectStandings(
      books[name],
      screening.concepts.map(({ standing }) => standing),
    )
    expect([...books[name].values()].flatMap((sheet) => [...sheet].filter(([, cell]) => cell.isError))).toEqual([])
  })

  test.each(Object.keys(CASES).filter((name) => CASES[name].edits.length === 0))(
    '%s: every stored result is the recalculated one',
    async (name) => {
      const differences = [...(await bookOf(CASES[name].study))].flatMap(([title, sheet]) =>
        [...sheet].flatMap(([address, { formula, value }]) => {
          const fresh = books[name].get(title).get(address)?.value ?? ''
          const agrees =
            typeof value === 'number' ? Math.abs(fresh - value) <= 1e-7 * (1 + Math.abs(value)) : fresh === value
          return formula && !(agrees && typeof fresh === typeof value) ? [{ title, address, value, fresh }] : []
        }),
      )
      expect(differences).toEqual([])
    },
  )

  test.each(Object.keys(TAX_PRESETS))('%s: the economic limit moves both ways with the price', (preset) => {
    const [low, own, high] = [' at 42', '', ' at 140'].map((price) => books[preset + price].get('Summary'))
    const closing = (summary) => valueIn(summary, HEADLINES.lastProduction, 'C')
    expect(closing(low)).toBeLessThan(closing(own))
    expect(closing(high)).toBeGreaterThan(closing(own))
    expect(valueIn(high, 'NPV against Polynya’s, as exported', 'C')).toBe('Differs')
  })

  test('costs follow the exchange rate, those of marine work too', () => {
    const summary = books.exchange.get('Summary')
    const { scenarios } = resultsOf(withEconomics(field, { exchangeRate: 90 }), records)
    expect(scenarios[0].years.some(({ capexByLine }) => capexByLine.installation > 0)).toBe(true)
    expectClose(
      ['C', 'D'].map((letter) => valueIn(summary, HEADLINES.npv, letter)),
      scenarios.slice(0, 2).map(({ figures }) => figures.npv.value / 1e6),
      1e-6,
    )
  })

  test('another set of weights ranks the concepts whose missing scores it gives no weight', () => {
    const { concepts } = resultsOf(field, records).screening
    expect(concepts.some(({ standing, bySet }) => !standing && bySet[0])).toBe(true)
    expectStandings(
      books.exchange,
      concepts.map(({ bySet }) => bySet[0]),
    )
  })

  test('a scenario that is put back in the running is ranked', () => {
    const ranks = (book) =>
      ['C', 'D', 'E', 'F'].map((letter) => valueIn(book.get('Summary'), 'Rank by NPV', letter) || '')
    expect(ranks(books.example)).toEqual(['', '', 1, 2])
    expect(ranks(books.running)).toEqual([1, '', 2, 3])
  })

  test('several IRRs, or none, are said in words', () => {
    const summary = books['odd returns'].get('Summary')
    expect(['D', 'E', 'F'].map((letter) => valueIn(summary, HEADLINES.irr, letter))).toEqual([
      'Several',
      'None',
      'None',
    ])
    expect(valueIn(summary, HEADLINES.irr, 'D', 1)).toBe('2 IRRs, one of them 35%. Judge by the NPV.')
    expect(valueIn(summary, HEADLINES.irr, 'H', 1)).toMatch(/changes sign 3 times/)
  })

  test('names come back as typed, and none is a formula', async () => {
    for (const book of [await bookOf(named), books['odd names']]) {
      const sheets = [...book.values()]
      expect(sheets[0].get('A1')).toMatchObject({ value: named.name, formula: undefined })
      for (const [i, value] of NAMES.entries()) {
        const cells = [
          sheets[0].get(`${column('C', i)}3`),
          sheets[2 + i].get('A1'),
          book.get('Scores').get(`A${5 + i}`),
        ]
        for (const cell of cells) expect(cell).toMatchObject({ value, formula: undefined })
      }
    }
  })
})
