import { figuresIn } from '@main/exports/report/figures'
import { withValues } from '@main/exports/report/symbols'
import { cannotStand } from '@main/study/layout/standing'
import { linesTable, pressureChart, temperatureChart } from '@shared/views/layout'
import { cellText } from '@shared/views/table'
import * as fc from 'fast-check'
import katex from 'katex'
import { describe, expect, test } from 'vitest'
import { away, estimated, evaluated, fieldStudy, ICE, tieBack, wellsOn } from '../../support/layouts'
import { expectClose } from '../../support/matchers'
import { between } from '../../support/properties'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes, small, usd } from '../../support/study'

const value = (result, key) => result.figures[key].value
const lineOf = ({ layout }, service) => layout.lines.find((line) => line.service === service)
const severityOf = ({ warnings }, wanted) => warnings.find(({ code }) => code === wanted)?.severity
/** A template whose costs and dates are all typed. */
const TYPED = { isEstimated: false, readyDate: '2028-01-01', phasing: [1], fixedOpex: usd(0), abandonment: usd(0) }

test('a scenario whose facilities have no kind has no layout', () => {
  expect(small().layout).toBeNull()
})

describe('a tie-back', () => {
  test('costs more and earns less as it grows, until it fails and says why', () => {
    const results = [10, 25, 40, 70].map((km) => evaluated(tieBack(km)))
    for (const [i, result] of results.slice(1).entries()) {
      expect(value(result, 'capex')).toBeGreaterThan(value(results[i], 'capex'))
      expect(value(result, 'npv')).toBeLessThan(value(results[i], 'npv'))
    }
    const tooFar = evaluated(tieBack(600))
    expect(tooFar).toMatchObject({ status: 'infeasible', reason: expect.stringMatching(/600 km.*wax and hydrates/) })
    const line = lineOf(tooFar, 'oilStream')
    expect(line.figures.bore).toMatchObject({ value: null, reason: expect.stringMatching(/cannot work/) })
    expect(line.profile.at(-2).temperature).toBeLessThan(line.profile.at(-2).hydrateTemperature)
  })

  test('has a line for its water only if it injects', () => {
    const services = (changes) =>
      evaluated(tieBack(10, changes)).layout.lines.map(({ service, toId }) => [service, toId])
    expect(services()).toEqual([
      ['oilStream', 'host'],
      ['waterInjection', 'template'],
    ])
    expect(services({ scenario: { wells: [wellsOn('template', 3)] } })).toEqual([['oilStream', 'host']])
  })

  test('of too small a bore holds the best year to what the line carries', () => {
    const result = evaluated(tieBack(30, { template: { line: { bore: 0.1 } } }))
    const { duty, size } = lineOf(result, 'oilStream')
    const peak = Math.max(...result.years.map(({ oilM3 }) => oilM3))
    expect(size.carriedShare).toBeLessThan(0.5)
    expectClose(peak, 365.25 * size.carriedShare * duty.oilPerDay, 0.01)
    expect(severityOf(result, 'line-holds-back')).toBe('serious')
  })

  test('with typed costs keeps its numbers, and is marked as one that cannot be built', () => {
    const [near, far] = [10, 600].map((km) => evaluated(tieBack(km, { template: TYPED })))
    expect(far.years.map(({ oilM3 }) => oilM3)).toEqual(near.years.map(({ oilM3 }) => oilM3))
    expect([severityOf(near, 'line-fails'), severityOf(far, 'line-fails')]).toEqual([undefined, 'blocking'])
  })

  test('cannot pass its reach by way of a second template', () => {
    const chain = (km) => {
      const facilities = [
        estimated('template', 'template', { hostId: 'middle' }),
        estimated('middle', 'template', { hostId: 'host', place: away(km / 2) }),
        estimated('host', 'existingHost', { atId: 'old' }),
      ]
      return evaluated(tieBack(km, { scenario: { facilities } }))
    }
    const [joined, joining] = chain(30).layout.lines.filter(({ service }) => service === 'oilStream')
    expect(joining.duty.deliveryPressure).toBe(joined.size.inletPressure)
    expect(chain(120).reason).toMatch(/with the lines that it joins it is 120 km/)
  })

  test('takes no more than its host has room for in each year', () => {
    const { years } = evaluated(tieBack(10, { host: { spareCapacity: { firstYear: 2030, values: [500, 500, 1000] } } }))
    const equivalentIn = (wanted) => years.find(({ year }) => year === wanted).oilM3 * 1.137
    expectClose([equivalentIn(2031), equivalentIn(2033)], [500 * 365, 1000 * 365], 0.005)
  })

  test('needs a place for its host, or a length', () => {
    const unplaced = (line) => evaluated(tieBack(0, { host: { place: null }, template: { line } }))
    expect(unplaced({})).toMatchObject({ status: 'incomplete', reason: expect.stringMatching(/host has no place/) })
    expect(lineOf(unplaced({ lengthKm: 12 }), 'oilStream').figures.length).toMatchObject({ value: 12, origin: 'Typed' })
  })

  test('is buried where keels reach the seabed', () => {
    const trench = (keelDepth) =>
      lineOf(evaluated(tieBack(10, { basis: { ...ICE, waterDepth: 18, keelDepth }, template: TYPED })), 'oilStream')
        .figures.trenchDepth.value
    expect(trench(10)).toBeNull()
    expect(trench(20)).toBeGreaterThan(2)
  })
})

test.skipIf(lacksShared('reference/real-fields.json'))('every tie-back that was really built works', () => {
  const built = JSON.parse(sharedText('reference/real-fields.json')).filter(({ built }) =>
    built.host.endsWith('TieBack'),
  )
  expect(built.length).toBeGreaterThan(20)
  for (const {
    brief,
    built: { host, producers },
  } of built) {
    const { oilM3, gasM3 } = brief
    const fluid =
      gasM3 > 1000 * oilM3
        ? { fluid: 'gas', recoverable: { middle: gasM3 }, condensateRatio: (1e6 * oilM3) / gasM3 }
        : {
            drive: brief.drive ? 'depletion' : 'waterflood',
            recoverable: { middle: oilM3 },
            gasOilRatio: gasM3 / oilM3,
          }
    const { status, layout } = evaluated(
      tieBack(brief.hostKm, {
        basis: { waterDepth: brief.waterDepth },
        template: { kind: host === 'subseaTieBack' ? 'template' : 'wellheadPlatform' },
        reservoir: { depth: brief.reservoirDepth, ...fluid },
        scenario: { wells: [wellsOn('template', producers || 3)] },
      }),
    )
    expect([brief.name, status, layout.lines[0].size.carriedShare]).toEqual([brief.name, 'feasible', 1])
  }
})

describe('places', () => {
  const joining = ([latitudeDeg, longitudeDeg], [hostLatitude, hostLongitude]) =>
    evaluated(
      tieBack(0, {
        field: { latitudeDeg, longitudeDeg },
        host: { place: { latitudeDeg: hostLatitude, longitudeDeg: hostLongitude } },
      }),
    )

  // The lengths are those of GeographicLib in C++.
  test.each([
    ['in the Pechora Sea', [69.6, 55.6], [69.2665, 57.2855], 75_853.9375],
    ['across 180°', [69.7, 170.3], [71.3, -156.8], 1_223_331.453],
    ['past the pole', [85, 10], [84, -171], 1_228_548.22],
  ])('give a line its length %s', (_, field, host, length) => {
    const result = joining(field, host)
    const { east, north } = result.layout.facilities[1]
    expectClose([lineOf(result, 'oilStream').duty.length, Math.hypot(east, north)], [length, length], 1e-8)
  })

  test('in degrees need the centre to have coordinates', () => {
    expect(joining([null, null], [70, 50])).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/centre has no coordinates/),
    })
  })

  test('are there before any well is', () => {
    expect(evaluated(tieBack(10, { scenario: { wells: [] } })).layout.facilities).toHaveLength(2)
  })

  test('an outline across 180° is as small as it looks', () => {
    const outline = [
      [179.95, 70],
      [-179.95, 70],
      [-179.95, 70.03],
      [179.95, 70.03],
    ]
    const { layout } = evaluated(tieBack(10, { reservoir: { outline } }))
    expectClose(Math.abs(layout.centre.longitudeDeg), 180, 1e-6)
    expect(layout.reached.main).toBe(1)
  })
})

describe('a drilling centre', () => {
  const wide = (template, more = {}) =>
    evaluated(
      tieBack(20, {
        reservoir: { areaKm2: 64 * Math.PI, drive: 'depletion' },
        template,
        scenario: { wells: [wellsOn('template', 6)] },
        ...more,
      }),
    )
  const oilOf = ({ years }) => years.reduce((sum, { oilM3 }) => sum + oilM3, 0)

  test('drains only what it reaches', () => {
    const result = wide({ reachKm: 4 })
    expectClose(result.layout.reached.main, 0.25, 0.002)
    expectClose(oilOf(result), 0.25 * 6e6, 0.05)
    expect(oilOf(result)).toBeLessThan(0.251 * 6e6)
    expect(severityOf(result, 'out-of-reach')).toBe('serious')
  })

  test('that reaches nothing produces nothing', () => {
    const result = wide({ place: away(13) })
    expect(oilOf(result)).toBe(0)
    expect(result.warnings.map(({ message }) => message).join()).toMatch(/All of Main lies beyond/)
  })

  test('loses reach without a jump as it moves out', () => {
    fc.assert(
      fc.property(between(0, 12), between(0, 360), (km, bearing) => {
        const [here, there] = [km, km + 0.01].map((each) => wide({ place: away(each, bearing) }).layout.reached.main)
        expectClose(there, here, 0, 0.001)
        expect(there).toBeLessThan(here + 2e-4)
      }),
      { seed: 17, numRuns: 25 },
    )
  })
})

describe('standing', () => {
  test.each([
    ['jacket', 45, 2, false, /ice is 2 m thick/],
    ['island', 90, 1.2, false, /at most 20 m/],
    ['gravityBase', 600, 0, false, /at most 350 m/],
    ['fpso', 12, 0, false, /at least 30 m/],
    ['fpso', 45, 1.2, false, /in ice.*at least 60 m/],
    ['semi', 300, 0, true, /Icebergs/],
  ])('%s cannot stand in %s m with %s m of ice', (kind, waterDepth, iceThickness, hasIcebergs, reason) => {
    expect(cannotStand(kind, { waterDepth, iceThickness, hasIcebergs })).toMatch(reason)
  })

  test.each([
    ['Hibernia', 'gravityBase', 80, 1, true],
    ['Terra Nova', 'fpso', 95, 1, true],
    ['Northstar', 'island', 12, 2, false],
    ['Troll A', 'gravityBase', 303, 0, false],
    ['Kvitebjørn', 'jacket', 190, 0, false],
  ])('%s can', (_, kind, waterDepth, iceThickness, hasIcebergs) => {
    expect(cannotStand(kind, { waterDepth, iceThickness, hasIcebergs })).toBeNull()
  })

  test('stops an estimated facility, and marks a typed one', () => {
    const [sized, typed] = [{}, TYPED].map((more) =>
      evaluated(tieBack(10, { template: { kind: 'wellheadPlatform', ...more } })),
    )
    expect(sized).toMatchObject({ status: 'infeasible', reason: expect.stringMatching(/cannot stand here.*300 m/) })
    expect([typed.status, severityOf(typed, 'cannot-stand')]).toEqual(['feasible', 'blocking'])
  })
})

describe('ways out', () => {
  const floater = (fpso, { scenario = {}, ...rest } = {}) =>
    evaluated(
      fieldStudy({
        scenario: {
          facilities: [
            estimated('fpso', 'fpso', fpso),
            estimated('template', 'template', { hostId: 'fpso' }),
            estimated('shore', 'landTerminal', { place: away(90) }),
          ],
          wells: [wellsOn('template', 4)],
          ...scenario,
        },
        ...rest,
      }),
    )
  const services = ({ layout }) => layout.lines.map(({ service }) => service).sort()

  test('oil and sold gas each need one', () => {
    expect(codes(floater({}, { scenario: { gasUse: 'sold' } }))).toEqual(
      expect.arrayContaining(['no-oil-route', 'no-gas-route']),
    )
    const served = floater({ loadsTankers: true, gasToId: 'shore' }, { scenario: { gasUse: 'sold' } })
    expect(codes(served).filter((code) => code.endsWith('route'))).toEqual([])
    expect(services(served)).toEqual(['gasExport', 'oilStream'])
  })

  test('a floater with no wells of its own puts its gas back through a line', () => {
    expect(services(floater({ hostId: 'shore' }))).toEqual(['gasInjection', 'oilExport', 'oilStream'])
  })

  test("a gas field's condensate goes in its gas line", () => {
    const result = floater({ hostId: 'shore' }, { reservoir: { fluid: 'gas', recoverable: { middle: 50e9 } } })
    expect(services(result)).toEqual(['gasExport', 'gasStream'])
    expect(lineOf(result, 'gasExport').duty.oilPerDay).toBeGreaterThan(0)
  })
})

test.each([
  [{ gasToId: 'nowhere' }, /gas of template goes to a facility that is not/],
  [{ gasToId: 'template' }, /round in a loop/],
  [{ atId: 'gone' }, /needs the host or landfall/],
  [{ structureId: 'gone' }, /no gravity base/],
])('%o is refused', (template, message) => {
  expect(() => tieBack(10, { template })).toThrow(message)
})

test("a line's figures explain themselves, and its views say where the correlation comes from", () => {
  const result = evaluated(tieBack(70))
  for (const figure of figuresIn(result.layout).filter(({ value }) => value !== null)) {
    expect(figure.method ?? figure.origin, figure.label).toBeTruthy()
    expect(figure.inputs.filter(({ origin }) => !origin)).toEqual([])
    if (figure.method)
      katex.renderToString(withValues(figure) ?? figure.method.formula, { displayMode: true, strict: false })
  }
  const table = linesTable(result.layout)
  expect(table.note).toMatch(/1 and 1\.5 inches/)
  expect(table.rows[0].map(cellText)).toContain('Heated pipe in pipe')
  const line = lineOf(result, 'oilStream')
  expect(temperatureChart(line).series.map(({ name }) => name)).toEqual(['In the line', 'Hydrates form below'])
  expect(pressureChart(line).series[0].points.at(-1)).toEqual([70, 2])
})

test('ice that the design basis lacks is said to be left out', () => {
  const codesWith = (basis) =>
    codes(evaluated(tieBack(10, { basis, template: TYPED }))).filter((code) => /^(ice|keel)-unknown/.test(code))
  expect([{}, { iceThickness: null }, { ...ICE, keelDepth: null }].map(codesWith)).toEqual([
    [],
    ['ice-unknown'],
    ['keel-unknown'],
  ])
})
