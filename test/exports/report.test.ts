import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { findBrowser } from '@main/exports/findBrowser'
import { withValues } from '@main/exports/report/symbols'
import { iceCrushing } from '@main/models/ice/crushing'
import { explain } from '@main/models/model'
import { SECTION_KEYS } from '@shared/study/report'
import { uncertainInputInWords } from '@shared/views/spreads'
import { toDelimited } from '@shared/views/table'
import { beforeAll, describe, expect, test } from 'vitest'
import { runWithRoomFor } from '../support/fullDisk'
import { LAUNCHER, polynya, scratchFile, scratchPath } from '../support/product'

const NAMES = ['=1+1', '<script>alert(1)</script>', 'A/B: "north" Ålesund Долгинское']
const project = () => scratchPath('example.polynya')

function change(edit) {
  const study = polynya(['get', project()]).json()
  edit(study)
  expect(polynya(['set', project(), '-'], { input: JSON.stringify(study) }).stderr).toBe('')
}

function exported(...flags) {
  const { status, stderr } = polynya(['export', project(), scratchPath('report.html'), ...flags])
  expect(status, stderr).toBe(0)
  const html = readFileSync(scratchPath('report.html'), 'utf8')
  const words = (markup) => markup.replace(/<[^>]*>/g, ' ').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
  const section = (id) => words(new RegExp(`<section id="${id}">.*?</section>`, 's').exec(html)?.[0] ?? '')
  return { html, stderr, section }
}

describe('the report of the example, with awkward names', () => {
  let report = null
  beforeAll(() => {
    polynya(['example', 'dolginskoye', project()])
    change((study) => {
      NAMES.forEach((name, i) => {
        study.concepts[i].name = name
      })
      study.name = `</style></title>${NAMES[1]}`
      study.scenarios[2].name = NAMES[2]
      study.report.sections.details.included = true
      study.report.sections.calculations.included = true
      study.scenarios[1].overrides = { abandonment: { firstYear: 2059, values: [1e9] } }
      study.report.client = NAMES[2]
      study.report.sections.site.text = 'Our own <b>words</b>.'
      study.uncertainty.trials = 2000
      for (const simulation of study.simulations) simulation.samples = 10_000
    })
    report = exported('--run')
  })

  test('has every section, and numbers its tables and figures in order', () => {
    expect([...report.html.matchAll(/<section id="(\w+)"/g)].map(([, id]) => id)).toEqual(SECTION_KEYS)
    for (const kind of ['Table', 'Figure']) {
      const numbers = [...report.html.matchAll(new RegExp(`<b>${kind} (\\d+)\\.`, 'g'))].map(([, n]) => Number(n))
      expect(numbers.length).toBeGreaterThan(20)
      expect(numbers).toEqual(numbers.map((_, i) => i + 1))
    }
    expect(report.html.slice(report.html.indexOf('<body>'))).not.toMatch(/NaN|undefined|katex-error|\[object/)
  })

  test("keeps users' text as text, and asks for nothing outside itself", () => {
    for (const name of NAMES) expect(report.section('screening')).toContain(name)
    expect(report.section('site')).toContain('Our own <b>words</b>.')
    expect(report.html).not.toMatch(/<script|<link|<img|url\((?!data:)|href="(?!#)/)
    expect(report.html.match(/<\/style>/g)).toHaveLength(1)
  })

  test('recommends no published case, and says why the scores disagree', () => {
    const summary = report.section('summary')
    expect(summary).toContain(`Take “${NAMES[2]}” forward`)
    expect(summary).not.toContain('A: Platform and subsea')
    expect(summary).toMatch(
      /The scores favour “4: Two platforms”, by 60 to 47, since it does better on .*NPV has no weight/,
    )
    expect(summary).toMatch(/What would change it.*overtakes.*What to find out next/s)
    expect(report.section('screening')).toMatch(/not on the short list.*A: Platform and subsea/s)
  })

  test('gives money in millions, to three digits', () => {
    const { npv } = polynya(['compare', project(), '--json']).json().scenarios[2]
    expect(report.section('summary')).toContain(`${Math.round(npv / 1e9)}\u00a0000`)
    expect(report.section('calculations')).not.toMatch(/\d\u00a0\d{3}\u00a0\d{3}\u00a0\d{3}/)
  })

  test('agrees with compare, says each finding once, and lists an assumption and an override', () => {
    const { verdict, scenarios } = polynya(['compare', project(), '--json']).json()
    expect(report.section('summary')).toContain(verdict)
    expect(report.section('summary')).toMatch(/% of 2.000 trials/)
    const [whole, register] = [SECTION_KEYS.map(report.section).join(), report.section('assumptions')]
    for (const { message } of scenarios.flatMap(({ warnings }) => warnings))
      expect(whole.split(message), message).toHaveLength(2)
    expect(register).toMatch(/Discount rate\s+10%/)
    expect(register).toMatch(/Abandonment\s+a pasted yearly series/)
    expect(report.section('calculations')).toContain('linear diffraction')
  })

  test('prints on A4 with page numbers, a one-page summary and Norwegian and Russian names', { tags: ['browser'] }, ({
    skip,
  }) => {
    if (!findBrowser() || spawnSync('pdftotext', ['-v']).error) {
      expect(process.env.CI, 'The PDF test needs a browser and pdftotext').not.toBe('true')
      console.warn('Skipped the PDF test: it needs Chrome, Edge or Chromium, and pdftotext.')
      skip()
    }
    change((study) => {
      for (const key of ['structures', 'details', 'calculations']) study.report.sections[key].included = false
    })
    expect(polynya(['export', project(), scratchPath('report.pdf')]).status).toBe(0)
    const pages = execFileSync('pdftotext', [scratchPath('report.pdf'), '-'], { encoding: 'utf8' }).split('\f')
    expect(execFileSync('pdfinfo', [scratchPath('report.pdf')], { encoding: 'utf8' })).toContain('(A4)')
    expect(pages[0]).toContain('Ålesund Долгинское')
    expect(pages[0]).not.toContain('Calculation sheets')
    expect(pages[1]).toMatch(/1\. Summary.*Page 2 of/s)
    expect(pages[2]).toContain('2. The field')
    const cover = execFileSync('pdftotext', ['-layout', '-l', '1', scratchPath('report.pdf'), '-'], {
      encoding: 'utf8',
    })
    const contents = [...cover.matchAll(/^\s*((?:\d|Appendix \w)\. .*?)\s+(\d+)$/gm)]
    expect(contents).toHaveLength(10)
    for (const [, title, page] of contents) expect(pages[page - 1]).toContain(title)
    expect(Number(contents[8][2]) - 2, 'pages in the body').toBeLessThanOrEqual(17)
  })

  test('puts a quick run in the place of one whose inputs have changed', () => {
    change((study) => {
      study.economics.oilPrice.amount = 60
    })
    const { section, stderr } = exported()
    expect(stderr).toContain('out of date')
    expect(section('summary')).toMatch(/% of 1.000 trials/)
  })

  test('`show` has a section with the tables that the report keeps for its appendix, unrounded', () => {
    const { blocks } = polynya(['show', project(), 'scenarios', '--json']).json()
    const yearly = blocks.find(({ title }) => title?.startsWith('A: Platform and subsea, year by year'))
    const { capex } = polynya(['compare', project(), '--json']).json().scenarios[0]
    expect(yearly.rows.at(-1)[yearly.headers.indexOf('CAPEX')]).toBeCloseTo(capex / 1e6, 3)
  })
})

describe('a project with nothing in it', () => {
  const empty = () => scratchPath('empty.polynya')
  beforeAll(() => {
    polynya(['example', 'platform', empty()])
    polynya(['set', empty(), '-'], { input: '{"name":"Empty"}' })
  })

  test('gives a title page and no sections', () => {
    expect(polynya(['export', empty(), scratchPath('empty.html')]).status).toBe(0)
    expect(readFileSync(scratchPath('empty.html'), 'utf8').split('<body>')[1]).toMatch(
      /<h1>Empty<\/h1>.*<main><\/main>/s,
    )
  })

  test('an export that fails says why, and leaves the earlier file whole', ({ skip }) => {
    const missing = { env: { ...process.env, POLYNYA_BROWSER: scratchPath('no-browser') } }
    const earlier = scratchFile('earlier.pdf', 'the earlier file')
    expect(polynya(['export', empty(), earlier], missing)).toMatchObject({
      status: 2,
      stderr: /Chrome, Edge or Chromium/,
    })
    expect(readFileSync(earlier, 'utf8')).toBe('the earlier file')
    expect(polynya(['export', empty(), scratchPath('report.odt')]).stderr).toContain('must end in .xlsx')

    if (process.platform === 'win32') skip('ulimit stands in for a full disk')
    mkdirSync(scratchPath('full'))
    const page = scratchFile('full/earlier.html', 'the earlier file')
    expect(runWithRoomFor(32_768, [process.execPath, LAUNCHER, 'export', empty(), page]).stderr).toContain(
      'the disk is full',
    )
    expect(readFileSync(page, 'utf8')).toBe('the earlier file')
    expect(readdirSync(scratchPath('full'))).toEqual(['earlier.html'])
  })
})

test('values go into the chosen formula only, and into no word or subscript', () => {
  const inputs = { method: 'uniform', thickness: 1.2, width: 35, strength: 1.5e6 }
  expect(
    withValues(explain(iceCrushing, inputs, 'horizontal', {}))
      .replace(/\s+/g, ' ')
      .trim(),
  ).toBe(String.raw`F = {(\text{1.5 MPa})} {(\text{35 m})} {(\text{1.2 m})}`)
})

test('a CSV keeps text that a spreadsheet would run', () => {
  expect(toDelimited([[...NAMES, -1.5]], ';', ',')).toBe(
    '"=""=1+1""";<script>alert(1)</script>;"A/B: ""north"" Ålesund Долгинское";-1,5\r\n',
  )
})

test('a distribution is told in the unit in which it was typed', () => {
  const distribution = { distribution: 'normal', mean: 75, sd: 15 }
  const input = { id: 'oilPrice', distribution, typedAbout: { base: 75, unit: 'USD/bbl', isShare: false } }
  const asShare = { id: 'oilPrice', base: 1, unit: 'fraction', isShare: true }
  expect(uncertainInputInWords(input, [asShare])).toMatch(/mean 75 USD\/bbl.*; typed about 75 USD\/bbl/)
})
