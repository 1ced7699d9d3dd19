import { studyOfBrief } from '@main/study/concepts/brief'
import { winnersAt } from '@main/study/concepts/conceptMap'
import { keepConcept } from '@main/study/concepts/keep'
import { expectedOf, regretOf } from '@main/study/concepts/robustness'
import { screenBrief } from '@main/study/concepts/screenBrief'
import { searchConcepts } from '@main/study/concepts/search'
import { yieldToRecords } from '@main/study/concepts/yieldToRecords'
import { evaluateStudy } from '@main/study/evaluate'
import { isProposed } from '@shared/results/concepts'
import { parseBrief } from '@shared/study/brief'
import { parseStudy } from '@shared/study/study'
import { describe, expect, test } from 'vitest'
import { datasetsOf, recordsOf, steadySeries } from '../../support/study'

const OPEN_WATER = { waterDepth: 100, oilM3: 40e6, shoreKm: 120 }
const IN_ICE = { waterDepth: 45, oilM3: 80e6, ice: { thickness: 1.5 } }
const studyOf = (brief) => studyOfBrief(parseBrief(brief))
const screen = (brief) => screenBrief(parseBrief(brief))
const best = (brief) => screen(brief).concepts[0]
const hostsOf = ({ concepts }) => new Set(concepts.filter(isProposed).map(({ host }) => host))
const open = screen(OPEN_WATER)

describe('a brief', () => {
  test.each([
    [{ oilM3: 1e7 }, /Water depth/],
    [{ waterDepth: 50 }, /recoverable oil or the recoverable gas/],
    [{ ...OPEN_WATER, latitudeDeg: 70 }, /both the latitude and the longitude/],
    [{ ...OPEN_WATER, waterDepth: 400, reservoirDepth: 300 }, /more than the water depth/],
    [{ ...OPEN_WATER, hostSpareM3PerDay: 5000 }, /no distance/],
    [{ ...OPEN_WATER, depth: 3 }, /depth/],
  ])('%j is refused with its cause', (brief, cause) => expect(() => parseBrief(brief)).toThrow(cause))

  test('lists as assumed what it left out, and nothing that it gave', () => {
    const keys = open.assumed.map(({ key }) => key)
    expect(keys).toEqual(expect.arrayContaining(['oilPrice', 'reservoirDepth', 'significantWaveHeight']))
    expect(keys.filter((key) => key in OPEN_WATER)).toEqual([])
  })

  test('gives way to a record, but a value that was typed later does not', () => {
    const airTemperature = steadySeries('1990-08-01', '2015-08-01', (_, day) => {
      return -5 + 14 * Math.cos((2 * Math.PI * day) / 365.25) + 1.5 * Math.sin(2.4 * Math.floor(day / 365.25))
    })
    const records = recordsOf({ station: { airTemperature } })
    const brief = studyOf(IN_ICE)
    const site = { ...brief.site, sources: { airTemperature: 'station' } }
    const recorded = parseStudy({ ...brief, datasets: datasetsOf('station'), site })
    const typed = { ...structuredClone(recorded), provenance: {} }
    for (const study of [recorded, typed]) yieldToRecords(study, records)
    expect([recorded, typed].map((study) => study.site.designBasis.iceThickness.value)).toEqual([null, 1.5])
  })
})

describe('the concepts', () => {
  test('come best first, and those that are out keep their reason', () => {
    const npvs = open.concepts.filter(isProposed).map(({ npv }) => npv)
    expect(npvs).toEqual(npvs.toSorted((a, b) => b - a))
    expect(open.concepts.find(({ host }) => host === 'island').reason).toMatch(/100 m deep/)
    expect(open.concepts.find(({ host }) => host === 'subseaTieBack').reason).toMatch(/no host/)
    expect(open.verdict).toContain(open.concepts[0].name)
  })

  test('suit the site', () => {
    expect([...hostsOf(open)]).toEqual(expect.arrayContaining(['jacket', 'fpso']))
    expect([...hostsOf(screen(IN_ICE))]).toEqual(['gravityBase'])
    expect(hostsOf(screen({ ...IN_ICE, waterDepth: 8 }))).toContain('island')
    expect([...hostsOf(screen({ ...OPEN_WATER, waterDepth: 800 }))].sort()).toEqual(['fpso', 'semi'])
  })

  test('tie a small field back, and give a giant its own host', () => {
    expect(best({ ...OPEN_WATER, oilM3: 4e6, hostKm: 15 }).host).toBe('subseaTieBack')
    expect(best({ ...OPEN_WATER, oilM3: 300e6, hostKm: 15 }).host).not.toMatch(/TieBack/)
  })

  test('say so where none pays', () => {
    const { verdict, caveats, concepts } = screen({ ...IN_ICE, oilM3: 20e6 })
    expect(verdict).toMatch(/^No concept pays/)
    expect(caveats.join(' ')).toMatch(/it pays in .*It would break even at/)
    expect(concepts[0].figures.breakEven.value).toBeGreaterThan(75)
  })

  test('say how long a tie-back counts on its host', () => {
    const { concepts, caveats } = screen({
      ...IN_ICE,
      hostKm: 20,
      hostSpareM3PerDay: 5000,
      only: { host: 'subseaTieBack' },
    })
    // At 5,000 m³ a day, 80 million m³ take 44 years.
    expect(caveats).toContain(`It counts on the host until ${concepts[0].lastYear}.`)
  })

  test('are not bettered by a fixed number of producers', () => {
    const only = { host: 'jacket', export: 'tankers' }
    const free = best({ ...OPEN_WATER, only })
    for (const factor of [0.5, 0.8, 1.25, 2]) {
      const producers = Math.round(factor * free.producers)
      expect(best({ ...OPEN_WATER, only: { ...only, producers } }).npv).toBeLessThan(1.01 * free.npv)
    }
  })

  test('are worth more with more oil or a higher price, and less in thicker ice', () => {
    const { npv } = best(IN_ICE)
    expect(best({ ...IN_ICE, oilM3: 100e6 }).npv).toBeGreaterThan(npv)
    expect(best({ ...IN_ICE, oilPrice: 85 }).npv).toBeGreaterThan(npv)
    expect(best({ ...IN_ICE, ice: { thickness: 2.2 } }).npv).toBeLessThan(npv)
  })

  test('keep within a cap on CAPEX, and away from a barred host', () => {
    const [leader] = open.concepts
    const study = studyOf(OPEN_WATER)
    study.search.maxCapex = { amount: 0.9 * leader.capex, currency: 'main' }
    const capped = searchConcepts(study, recordsOf()).concepts
    expect(capped.filter(isProposed).filter(({ capex }) => capex > 0.9 * leader.capex)).toEqual([])
    expect(capped[0].npv).toBeLessThan(leader.npv)
    study.search.maxCapex.amount = 1e6
    expect(searchConcepts(study, recordsOf(), { host: leader.host }).concepts[0].reason).toMatch(/cap on CAPEX/)
    study.search.maxCapex = null
    study.search.barredHosts = [leader.host]
    expect(hostsOf(searchConcepts(study, recordsOf()))).not.toContain(leader.host)
  })
})

test('expected NPV and regret are those worked by hand', () => {
  const byReserves = (...npvs) =>
    Object.fromEntries(
      ['low', 'middle', 'high'].map((key, i) => [key, { low: npvs[i] - 10, base: npvs[i], high: npvs[i] + 20 }]),
    )
  const [large, small] = [byReserves(-100, 200, 700), byReserves(50, 150, 250)]
  expect(expectedOf(large)).toBeCloseTo(0.3 * -100 + 0.4 * 200 + 0.3 * 700 + 3)
  expect([large, small].map((own) => regretOf(own, [large, small]))).toEqual([150, 450])
})

test('a kept concept has the NPV that was proposed, and no later search changes it', () => {
  const study = studyOf(IN_ICE)
  const [concept] = searchConcepts(study, recordsOf()).concepts
  const ids = [1, 2].map(() => keepConcept(study, recordsOf(), concept))
  const kept = parseStudy(study)
  const { scenarios, screening } = evaluateStudy(kept, recordsOf())
  for (const { figures } of scenarios) expect(figures.npv.value / concept.npv).toBeCloseTo(1, 9)
  expect(kept.structures.map(({ id }) => id)).toEqual(ids)
  expect(screening.concepts).toHaveLength(2)

  const before = structuredClone(kept)
  searchConcepts(kept, recordsOf())
  expect(kept).toEqual(before)
})

test('a point of the map is the winner of a brief with those facts', () => {
  const [deep] = winnersAt(studyOf({ ...OPEN_WATER, significantWaveHeight: 12 }), recordsOf(), [{ depth: 600 }])
  const direct = best({ ...OPEN_WATER, significantWaveHeight: 12, waterDepth: 600 })
  expect(deep.host).toBe(direct.host)
  expect(Math.abs(deep.npv - direct.npv) / direct.capex).toBeLessThan(0.02)
})
