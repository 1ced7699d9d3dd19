import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { floatingSeries, UNSEEN } from '@main/exports/office/bars'
import { flatShapes } from '@main/exports/office/shapes'
import { fitColumn, fitText } from '@main/exports/slides/fitting'
import { circle, line } from '@shared/views/drawing'
import * as fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { beforeAll, describe, expect, test } from 'vitest'
import { convert, hasLibreOffice } from '../support/libreOffice'
import { polynya, scratchPath } from '../support/product'

const NAME = 'A & <b> "north" $& Долгинское 北 حقل'
const LOGO =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const wordsIn = (xml) =>
  xml
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCodePoint(Number(name.slice(1))))

describe('Word and PowerPoint files of an example with awkward names', () => {
  const files = {}
  const parts = (format, paths) =>
    Object.keys(files[format])
      .filter((path) => paths.test(path))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .map((path) => strFromU8(files[format][path]))
  let compared = null

  beforeAll(() => {
    const project = scratchPath('office.polynya')
    polynya(['example', 'dolginskoye', project])
    const study = polynya(['get', project]).json()
    study.scenarios[2].name = NAME
    study.scenarios[2].facilities[0].name = 'Plate\u0007form <1>'
    study.scenarios[3].name = 'A very long name '.repeat(11).trim()
    Object.assign(study.report, { firm: 'Smith & <Sons>', logo: LOGO })
    for (const key of ['structures', 'operations', 'assumptions']) study.report.sections[key].included = false
    expect(polynya(['set', project, '-'], { input: JSON.stringify(study) }).stderr).toBe('')
    for (const format of ['docx', 'pptx']) {
      const { status, stderr } = polynya(['export', project, scratchPath(`${format}.${format}`)])
      expect(status, stderr).toBe(0)
      files[format] = unzipSync(readFileSync(scratchPath(`${format}.${format}`)))
    }
    compared = polynya(['compare', project, '--json']).json().scenarios[2]
  })

  test.each(['docx', 'pptx'])('%s: every part that is named is there, and no character is illegal', (format) => {
    for (const path of Object.keys(files[format]).filter((each) => each.endsWith('.rels')))
      for (const [, target] of strFromU8(files[format][path]).matchAll(/Target="([^"]+)"/g))
        expect(Object.keys(files[format])).toContain(
          posix.join(target.startsWith('/') ? '.' : posix.join(path, '../..'), target),
        )
    for (const xml of parts(format, /\.xml$/)) expect(xml).not.toMatch(/[^\t\n\r\P{Cc}]|NaN|undefined|&(?!#?\w+;)/u)
  })

  test.each(['docx', 'pptx'])(
    '%s: charts are native and hold the results, and the only bitmap is the logo',
    (format) => {
      const charts = parts(format, /charts\/chart\d+\.xml$/)
      expect(charts.length).toBeGreaterThan(5)
      expect(parts(format, /embeddings\/.*\.xlsx$/)).toHaveLength(charts.length)
      expect(parts(format, /media\//)).toHaveLength(1)
      const bridge = charts.find((xml) => xml.includes('All the rest'))
      expect(bridge).toContain(`<c:v>${String(compared.npv / 1e9).slice(0, 9)}`)
      expect(wordsIn(bridge)).toContain(NAME)
    },
  )

  test('Word has named styles, numbered captions and contents with their pages', () => {
    const [[body], [styles]] = [/word\/document\.xml$/, /word\/styles\.xml$/].map((paths) => parts('docx', paths))
    const used = new Set([...body.matchAll(/<w:(?:p|r|tbl)Style w:val="([^"]+)"/g)].map(([, id]) => id))
    expect([...used]).toEqual(
      expect.arrayContaining(['Title', 'Heading1', 'Heading2', 'Caption', 'BodyText', 'ReportTable']),
    )
    for (const id of used) expect(styles).toContain(`w:styleId="${id}"`)
    expect(body).toMatch(/SEQ Table.*SEQ Figure|SEQ Figure.*SEQ Table/)
    expect(wordsIn(/<w:sdt>.*?<\/w:sdt>/.exec(body)[0].replace(/<w:instrText.*?<\/w:instrText>/g, ''))).toMatch(
      /^1\. Summary22\. The field[34]3\..*references1\d$/,
    )
    for (const text of [`Take “${NAME}” forward`, 'Smith & <Sons>', 'form <1>']) expect(wordsIn(body)).toContain(text)
  })

  test('there are ten slides, each titled with its finding, and no shape leaves its slide', () => {
    const slides = parts('pptx', /slides\/slide\d+\.xml$/)
    const titles = slides.map((xml) => wordsIn(/type="title".*?<\/p:sp>/s.exec(xml)[0].replace(/^[^>]*>/, '')).trim())
    expect(titles).toHaveLength(10)
    expect(titles[1]).toContain(`Take “${NAME}” forward`)
    expect(titles[3]).toBe('Of 5 concepts, 2 are on the short list')
    for (const [, ...frame] of slides
      .join()
      .matchAll(/<a:off x="(-?\d+)" y="(-?\d+)"\/>\s*<a:ext cx="(\d+)" cy="(\d+)"/g)) {
      const [x, y, width, height] = frame.map((emu) => emu / 914_400)
      expect(Math.min(x, y, 13.34 - x - width, 7.5 - y - height)).toBeGreaterThanOrEqual(0)
    }
  })

  test('LibreOffice opens both, and sets no word of a slide below its footer', ({ skip }) => {
    if (!hasLibreOffice || spawnSync('pdftotext', ['-v']).error) {
      expect(process.env.CI, 'This test needs LibreOffice and pdftotext').not.toBe('true')
      console.warn('Skipped opening the Word and PowerPoint files: it needs LibreOffice and pdftotext.')
      skip()
    }
    const out = convert([scratchPath('docx.docx'), scratchPath('pptx.pptx')], 'pdf', scratchPath('office'))
    const textOf = (name, ...flags) => execFileSync('pdftotext', [...flags, join(out, name), '-'], { encoding: 'utf8' })
    const pages = textOf('docx.pdf', '-layout').split('\f')
    expect(pages[0]).toMatch(/Smith & <Sons>.*Summary\.+\s*2/s)
    expect(pages[1]).toMatch(/1\.\s+Summary.*Долгинское/s)
    const slides = textOf('pptx.pdf', '-bbox').split('<page ').slice(1)
    expect(slides).toHaveLength(10)
    for (const [, right, bottom] of slides.join().matchAll(/xMax="([\d.]+)" yMax="([\d.]+)"/g)) {
      expect(Number(right)).toBeLessThan(945)
      expect(Number(bottom)).toBeLessThan(530)
    }
  })
})

test('bars that float, cross zero or lie on a backdrop are stacked on unseen ones', () => {
  const [red, pale] = ['FF0000', 'B3B3B3']
  const rows = [
    [{ from: 2, to: 5, colour: '#f00' }],
    [{ from: 3, to: -1, colour: '#f00' }],
    [
      { from: 1, to: 2, colour: '#f00' },
      { from: 0, to: 4, colour: '#000', isBackdrop: true },
    ],
  ].map((spans) => ({ label: '', spans }))
  const series = floatingSeries({ title: '', axis: { label: '' }, rows })
  const pieces = rows.map((_, row) =>
    series.flatMap(({ values, colors }) => (values[row] === null ? [] : [values[row], colors[row]])),
  )
  expect(pieces).toEqual([
    [2, UNSEEN, 3, red],
    [3, red, -1, red],
    [1, pale, 1, red, 2, pale],
  ])
})

test('a shape is moved by its transform and cut at the edge of its picture', () => {
  const shapes = [circle([0, 0], 10, '#f00', { transform: 'translate(95 30)' }), line([-50, 10], [50, 10])]
  const [, disc, rule] = flatShapes({ title: '', width: 100, height: 60, shapes })
  expect([disc.left, disc.top, disc.width, disc.height].map(Math.round)).toEqual([85, 20, 15, 20])
  expect(rule.runs).toEqual([
    [
      [0, 10],
      [50, 10],
    ],
  ])
})

test('whatever is put in a column of a slide is made to fit it', () => {
  const words = fc.lorem({ maxCount: 150 })
  const frame = { left: 0, top: 0, width: 500, height: 450 }
  const holds = (items, cells) => {
    const table = { title: '', headers: ['a', 'b'], rows: cells.map((cell) => [cell, 'x']) }
    const last = fitColumn(
      [
        { kind: 'points', items },
        { kind: 'table', table },
      ],
      frame,
    ).at(-1)
    expect(last.top + last.height).toBeLessThanOrEqual(frame.height)
  }
  fc.assert(fc.property(fc.array(words, { minLength: 1 }), fc.array(words, { minLength: 1 }), holds), {
    seed: 1,
    numRuns: 15,
  })
  expect(fitText('long '.repeat(500), frame, [24, 16])).toMatchObject({
    size: 16,
    text: expect.stringMatching(/^long.*…$/),
  })
})
