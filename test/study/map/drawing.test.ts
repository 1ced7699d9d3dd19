import { overlapOf } from '@shared/geometry/clip'
import { FACILITY_KINDS } from '@shared/study/layout'
import { mapColours } from '@shared/views/map/colours'
import { drawMap } from '@shared/views/map/draw'
import { fitted, fromPixels, zoomed } from '@shared/views/map/frame'
import { changesToMove } from '@shared/views/map/moves'
import { scenarioScene } from '@shared/views/map/scene'
import { drawSymbol } from '@shared/views/map/symbols'
import { toSvg } from '@shared/views/svg'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { away, estimated, evaluated, fieldStudy, tieBack, wellsOn } from '../../support/layouts'
import { SEEDED } from '../../support/properties'

const SIZE = { width: 660, height: 320 }
const sceneOf = (study) => scenarioScene(study.scenarios[0], evaluated(study).layout)
const wordsOf = ({ shapes }) => [...new Set(shapes.flatMap(({ text }) => text ?? []))]

test('each kind has a symbol of its own', () => {
  const drawn = Object.keys(FACILITY_KINDS).map((kind) => drawSymbol(kind, [0, 0], 1, '#000', mapColours()))
  expect(new Set(drawn.map((shapes) => shapes.map(({ attributes }) => attributes.d).join())).size).toBe(drawn.length)
})

test('a distant host waits at the edge, and does not shrink the field', () => {
  const [far, farther] = [100, 600].map((km) => sceneOf(tieBack(km)))
  expect(fitted([farther], SIZE)).toEqual(fitted([far], SIZE))
  const drawing = drawMap(farther, SIZE)
  expect(drawing.pins.map(({ isOffMap }) => isOffMap)).toEqual([false, true])
  expect(wordsOf(drawing)).toEqual(
    expect.arrayContaining(['600 km N', 'Well stream 600 km cannot work', 'Cannot work']),
  )
  const whole = drawMap(farther, { ...SIZE, frame: fitted([farther], SIZE, 'all') })
  expect(whole.pins.map(({ isOffMap }) => isOffMap)).toEqual([false, false])
})

test('the scale bar is true to the distance between two facilities', () => {
  const { pins, shapes } = drawMap(sceneOf(tieBack(12)), SIZE)
  const label = shapes.findIndex(({ text }) => /^\d+ km$/.test(text ?? ''))
  const pixelsPerKm = shapes[label - 2].attributes.width / Number.parseInt(shapes[label].text, 10)
  expect((pins[0].at[1] - pins[1].at[1]) / pixelsPerKm).toBeCloseTo(12, 1)
})

test('a zoom keeps the place under the pointer', () => {
  const frame = { east: 500, north: -900, metresPerPixel: 40 }
  expect(fromPixels(zoomed(frame, SIZE, 4, [100, 50]), SIZE, [100, 50])).toEqual(fromPixels(frame, SIZE, [100, 50]))
})

test('an old project gets a schematic, with its pipeline as a line and its names as text', () => {
  const cost = { amount: 1, currency: 'main' }
  const facilities = [
    { id: 'main', name: '<Main> & co' },
    {
      id: 'pipe',
      name: 'Pipeline',
      hostId: 'main',
      costs: [{ id: 'c', line: 'pipeline', cost, basis: 'km', quantity: 20 }],
    },
    { id: 'far', name: 'Satellite', wellSlots: 4, hostId: 'pipe' },
  ]
  const drawing = drawMap(sceneOf(fieldStudy({ scenario: { facilities, wells: [wellsOn('far', 4)] } })), SIZE)
  expect(drawing.pins.map(({ mark }) => mark.id)).toEqual(['main', 'far'])
  expect(wordsOf(drawing)).toEqual(expect.arrayContaining(['Pipeline, 20 km', '4 wells', 'Schematic, not to scale']))
  expect(toSvg(drawing)).not.toContain('<Main>')
})

test('moving a template fixes a host that was only sketched, and frees the typed length', () => {
  const changes = (study) => {
    const scene = sceneOf(study)
    return changesToMove(scene, scene.marks[0], { east: 0, north: -3000 }).map(({ path, value }) => [
      path.slice(23),
      value,
    ])
  }
  const template = { line: { lengthKm: 20 } }
  expect(changes(tieBack(15, { template, host: { place: null } }))).toEqual([
    ['template.place', away(3, 180)],
    ['host.place', away(20, 90)],
    ['template.line.lengthKm', null],
  ])
  expect(changes(tieBack(15, { template }))).toEqual([['template.place', away(3, 180)]])
})

test('labels never cover each other or a symbol, wherever the facilities stand', () => {
  const place = fc.record({ distanceKm: fc.nat(60), bearingDeg: fc.nat(359) })
  const property = fc.property(fc.array(place, { minLength: 1, maxLength: 5 }), (places) => {
    const templates = places.map((each, i) => estimated(`template-${i}`, 'template', { place: each, hostId: 'ship' }))
    const facilities = [estimated('ship', 'fpso', { loadsTankers: true }), ...templates]
    const scene = sceneOf(fieldStudy({ scenario: { facilities, wells: templates.map(({ id }) => wellsOn(id, 2)) } }))
    const drawing = drawMap(scene, SIZE)
    const symbols = drawing.pins.map(({ at: [x, y] }) => ({ left: x - 13, right: x + 13, top: y - 13, bottom: y + 13 }))
    drawing.labelBoxes.forEach((box, i) => {
      for (const other of [...symbols, ...drawing.labelBoxes.slice(0, i)]) expect(overlapOf(box, other)).toBe(0)
    })
    expect(drawing.labelBoxes.length).toBeGreaterThanOrEqual(facilities.length)
    expect(toSvg(drawing)).not.toMatch(/NaN|Infinity/)
  })
  fc.assert(property, { ...SEEDED, numRuns: 25 })
})
