import { dolginskoye } from '@main/examples/dolginskoye'
import { robustnessOf } from '@main/study/screening/robustness'
import { BLOCKS } from '@shared/study/blocks'
import { partsOfConcept } from '@shared/study/conceptScenario'
import { withOwnIds } from '@shared/study/starters'
import { parseStudy } from '@shared/study/study'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, csvSeries, datasetsOf, recordsOf, resultsOf, smallStudy } from '../../support/study'

const ranksIn = ({ concepts }) => concepts.map(({ standing }) => standing?.rank ?? null)

function studyOf(rows, { weights = [1, 1], first = {}, ...rest } = {}) {
  const concepts = rows.map((row, i) => ({
    id: `c${i}`,
    name: 'ABCD'[i],
    scores: Object.fromEntries(row.map((value, j) => [`k${j}`, { value }])),
    ...(i === 0 ? first : {}),
  }))
  const criteria = weights.map((weight, j) => ({ id: `k${j}`, name: ['Cost', 'Risk'][j], weight }))
  return parseStudy({ name: 'Workshop', concepts, criteria, ...rest })
}
const screen = (...given) => resultsOf(studyOf(...given)).screening

describe('the Dolginskoye example', () => {
  const [station] = dolginskoye.datasets
  const records = recordsOf({ varandey: { airTemperature: csvSeries(station.text, 3) } }, ['waves'])
  const study = dolginskoye.build(datasetsOf('varandey', 'waves'))

  test('concepts 4 and 3 lead, and are scenarios B and A', () => {
    expect(ranksIn(resultsOf(study, records).screening)).toEqual([5, 3, 2, 1, 3])
    expect([3, 2].map((i) => study.concepts[i].scenarioId)).toEqual(['b', 'a'])
  })

  test('3 overtakes 4 when CAPEX has 60% of the weight', () => {
    // 3 gains one mark on CAPEX and loses 1.5 on the mean of the others: w = 1.5 (1 − w).
    expect(robustnessOf(study, resultsOf(study, records).screening).sentences[1]).toMatch(
      /^“3: .* overtakes “4: .*“CAPEX” rises from 33.3% to 60%/,
    )
  })

  test('enough weight on NPV turns the order, and concepts with no NPV are left unranked', () => {
    const criteria = study.criteria.map((criterion) => (criterion.link ? { ...criterion, weight: 10 } : criterion))
    const { screening } = resultsOf({ ...study, criteria }, records)
    expect(ranksIn(screening)).toEqual([null, null, 1, 2, null])
    expect(screening.concepts[0].note).toBe('No score for NPV.')
  })
})

describe('the matrix', () => {
  test('a missing score leaves its concept unranked, unless it has no weight', () => {
    const rows = [
      [5, null],
      [2, 2],
    ]
    expect(ranksIn(screen(rows))).toEqual([null, 1])
    expect(screen(rows).concepts[0].note).toBe('No score for Risk.')
    expect(ranksIn(screen(rows, { weights: [1, 0] }))).toEqual([1, 2])
  })

  test('zero weights, a tie, a lone concept and a constant column are each put in words', () => {
    const crossed = [
      [5, 1],
      [1, 5],
    ]
    expect(screen(crossed, { weights: [0, 0] }).summary).toMatch(/Every weight is zero/)
    expect(screen(crossed).summary).toBe('“A” (50.0) and “B” (50.0) tie for first.')
    expect(screen([[3, 3]]).summary).toMatch(/only concept ranked/)
    expect(() => robustnessOf(studyOf([[3, 3]]), screen([[3, 3]]))).toThrow(/at least two/)
    expect(
      codes(
        screen([
          [5, 3],
          [1, 3],
        ]),
      ),
    ).toEqual(['constant-criterion'])
  })

  test('it says when the methods disagree', () => {
    // Sums of 0.6 and 0.625; TOPSIS gives 0.6 and 1.031 / (1.031 + 0.75) = 0.579.
    const { warnings } = screen([
      [3.4, 3.4],
      [5, 2],
    ])
    expect(warnings).toEqual([{ code: 'methods-disagree', message: 'The methods disagree: TOPSIS puts “A” first.' }])
  })

  test('each set of weights has its own ranking', () => {
    const weightSets = [{ id: 'lender', name: 'Lender', weights: { k1: 9 } }]
    const screening = screen(
      [
        [5, 2],
        [1, 4],
      ],
      { screening: { weightSets } },
    )
    expect(screening.concepts.map(({ standing, bySet }) => [standing.rank, bySet[0].rank])).toEqual([
      [1, 2],
      [2, 1],
    ])
  })

  test('a score outside its scale or its range is refused', () => {
    expect(() => studyOf([[6, 1]])).toThrow(/outside the scale of "Cost"/)
    expect(() => studyOf([[]], { first: { scores: { k0: { value: 2, low: 3 } } } })).toThrow(/within its range/)
  })

  test('a linked score follows its scenario, and warns if it points the wrong way', () => {
    const linked = (better, changes) =>
      resultsOf(
        parseStudy({
          ...smallStudy(changes),
          criteria: [{ id: 'capex', name: 'CAPEX', link: 'capex', better, scaleFrom: 0, scaleTo: 4 }],
          concepts: [{ id: 'c', name: 'C', scenarioId: 's' }],
        }),
      ).screening
    expectClose(linked('lower').concepts[0].standing.score, 0.75)
    expectClose(linked('lower', { scenario: { contingency: 1 } }).concepts[0].standing.score, 0.5)
    expect([codes(linked('lower')), codes(linked('higher'))]).toEqual([[], ['odd-direction']])
  })
})

describe('gates', () => {
  const truss = { blocks: { substructure: 'truss' } }
  const designBasis = (values) => ({ site: { designBasis: values } })
  const shallow = designBasis({ waterDepth: { value: 15 }, keelDepth: { value: 20 }, tidalRange: { value: 0 } })
  const deepTemplates = { ...shallow, operations: { protection: { deepestHole: 5 } } }

  test.each([
    [/Water depth is 45 m.* 30 m \(assumed\)/, { first: { ...truss, waterDepth: 45 } }],
    [/Topside weight is .* up to 2.000 t\.$/, { first: { ...truss, topsideMass: 3e6 } }],
    [/Well count is 20/, { first: { ...truss, wellCount: 20 } }],
    [
      /season is 33 days/,
      { first: { blocks: { drilling: 'conventionalJackUp' } }, ...designBasis({ firstIce: '08-14' }) },
    ],
    [/holes 10 m deep, more than can be dug/, { first: { blocks: { subsea: 'templates' } }, ...deepTemplates }],
    [
      /“Licence”. Refused/,
      { first: { failedGates: { g: 'Refused' } }, screening: { gates: [{ id: 'g', name: 'Licence' }] } },
    ],
  ])('the best concept stays in view, unranked: %s', (reason, changes) => {
    const screening = screen(
      [
        [5, 5],
        [1, 1],
      ],
      changes,
    )
    expect(ranksIn(screening)).toEqual([null, 1])
    expect(screening.concepts[0].note).toMatch(reason)
  })

  test('a gate that lacks an input is open, not passed', () => {
    const [{ gates, standing }] = screen([[5, 5]], { first: truss }).concepts
    expect(gates.map(({ status }) => status)).toEqual(['open', 'open', 'open'])
    expect(standing.rank).toBe(1)
  })
})

test('any choice of blocks makes a scenario that the study accepts', async () => {
  const blocks = fc.record(
    Object.fromEntries(
      Object.entries(BLOCKS).map(([slot, kinds]) => [slot, fc.constantFrom(null, ...Object.keys(kinds))]),
    ),
  )
  const property = fc.property(blocks, fc.constantFrom(null, 0, 1, 40), (chosen, wellCount) => {
    const study = studyOf([[3, 3]], { first: { blocks: chosen, wellCount } })
    const scenario = { id: 's', name: 'S', ...withOwnIds(partsOfConcept(study.concepts[0], study), 's') }
    expect(parseStudy({ ...study, scenarios: [scenario] }).scenarios[0].facilities.length).toBeGreaterThan(0)
  })
  await fc.assert(property, { numRuns: 200 })
})

test('a concept whose structure fails its check is gated, with the reason', () => {
  const monocone = dolginskoye.build(datasetsOf('varandey', 'waves')).structures[0]
  const conceptOn = (structure) =>
    screen([[3, 3]], {
      first: { structureId: structure.id },
      structures: [structure],
      site: {
        designBasis: {
          waterDepth: { value: 50 },
          designWaveHeight: { value: 4.7 },
          designWavePeriod: { value: 10.2 },
          tidalRange: { value: 0 },
          stormSurge: { value: 0 },
          currentSpeed: { value: 0 },
          windSpeed: { value: 0 },
        },
      },
    }).concepts[0]
  const gateOf = (concept) => concept.gates.find(({ name }) => name === 'Structure')
  const slippery = conceptOn({ ...monocone, seabedFriction: 0.05 })
  expect(gateOf(slippery)).toMatchObject({ status: 'fails', reason: expect.stringContaining('sliding') })
  expect(slippery.standing).toBeNull()
  expect(gateOf(conceptOn(monocone)).status).not.toBe('fails')
})
