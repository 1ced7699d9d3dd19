import { dossierOf } from '@main/api/dossier'
import { composeSection } from '@main/exports/report/compose'
import { Typesetter } from '@main/exports/report/markup'
import { finishJob, withApi } from '@main/hosts/cli/connect'
import { Project } from '@main/store/project'
import { evaluateStructure } from '@main/study/structures/evaluate'
import { soundResult } from '@shared/results/runs'
import { describe, expect, test } from 'vitest'
import { copyOfFixture } from '../support/formats'
import { opened, runSql, withSqlite } from '../support/projects'

const MARKUP = '"></svg></style><img src="planted.png"><script>planted()</script>'

const storedRuns = (project) =>
  withSqlite(project, (db) => db.prepare('SELECT key, result FROM runs ORDER BY key').all()).map(({ key, result }) => ({
    key,
    kind: key.split(' ')[0],
    result: JSON.parse(result),
  }))

/** The path of every part of a value. A list is stood for by its first entry. */
function pathsIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return [path]
  const keys = Array.isArray(value) ? Object.keys(value).slice(0, 1) : Object.keys(value)
  return [path, ...keys.flatMap((key) => pathsIn(value[key], [...path, key]))]
}

function withPart(value, [key, ...rest], part) {
  if (key === undefined) return part
  const changed = withPart(value[key], rest, part)
  return Array.isArray(value) ? value.with(Number(key), changed) : { ...value, [key]: changed }
}

describe('a stored long run', () => {
  test.each([
    ['is not JSON', "result = '{'"],
    ['is null', "result = 'null'"],
    ['is of another shape', `result = '{"trials":[],"members":7}'`],
    ['took for ever', 'seconds = 9e999'],
  ])('that %s counts as never made', async (_, damage) => {
    const project = copyOfFixture(1)
    runSql(project, `UPDATE runs SET ${damage}`)
    await withApi(async (api) => {
      const { results } = await api.study.state({ project })
      expect(results.structures.at(-1)).toMatchObject({ id: 'semi', verdict: 'incomplete' })
      expect((await api.runs.due({ project })).map(({ isStale }) => isStale)).toEqual([false, false, false])
    })
  })

  test('that is damaged gives way to a quick run in the report, and can be made again', async () => {
    const project = copyOfFixture(1)
    runSql(project, 'UPDATE runs SET result = substr(result, 1, 500)')
    await withApi(async (api) => {
      expect((await api.exports.report({ project })).html).toMatch(/Each of 1.000 trials draws/)
      await finishJob(api, await api.runs.startDue({ project }))
      expect(await api.runs.due({ project })).toEqual([])
    })
  })

  test('of impacts is not believed without the members that were struck', () => {
    const { result } = storedRuns(copyOfFixture(1)).find(({ kind }) => kind === 'bergy')
    expect(soundResult('bergy', result)).toEqual(result)
    expect(soundResult('bergy', { ...result, members: [] })).toBeNull()
  })

  test('with any one part changed is dropped, or else is reported as plain text', async () => {
    const project = copyOfFixture(1)
    await withApi(async (_, { threads }) => {
      const whole = await dossierOf(opened(project), threads, ['structures', 'uncertainty'])
      const without = { ...whole, sensitivity: { ok: false, reason: '' } }
      const only = (id) => ({
        ...without,
        study: { ...whole.study, structures: whole.study.structures.filter((each) => each.id === id) },
        results: { ...whole.results, structures: whole.results.structures.filter((each) => each.id === id) },
      })
      const sectionOf = {
        bergy(semi) {
          const { study, results, ...rest } = only('semi')
          const checked = evaluateStructure(study.structures[0], study, results.designBasis, {
            freshRun: () => semi.result,
          })
          return composeSection('structures', {
            ...rest,
            study,
            results: { ...results, structures: [checked] },
            bergyBits: { semi },
          })
        },
        simulation: (run) =>
          composeSection('structures', { ...only('monocone'), simulations: { 'monocone-ice': run } }),
        trials: ({ result }) => composeSection('uncertainty', { ...without, trials: { ok: true, value: result } }),
      }
      const faults = []
      const shownAsText = new Set()
      const warned = storedRuns(project).map(({ kind, result }) => [
        kind,
        { ...result, warnings: [{ code: 'c', message: 'm' }] },
      ])
      for (const [kind, result] of warned)
        for (const path of pathsIn(result))
          for (const part of [null, MARKUP, [], 0, -1, 1e99]) {
            const kept = soundResult(kind, withPart(result, path, part))
            if (!kept) continue
            const where = `${kind} ${path.join('.')} = ${JSON.stringify(part)}`
            try {
              const typesetter = new Typesetter()
              const { blocks } = sectionOf[kind]({ result: kept, isStale: false, seconds: 1 })
              const html = blocks.map((block) => typesetter.markup(block)).join('')
              if (/<img|<script|<\/style|undefined/.test(html)) faults.push(where)
              if (html.includes('planted()')) shownAsText.add(kind)
            } catch (error) {
              faults.push(`${where}: ${error}`)
            }
          }
      expect(faults).toEqual([])
      expect([...shownAsText]).toEqual(['bergy', 'simulation', 'trials'])
    })
  })
})

test.each([
  ['an import report that is none', "UPDATE readings SET report = '[]'", 'typed'],
  ['an import report that is not JSON', "UPDATE readings SET report = '{'", 'observed'],
  ['times that are cut short', "UPDATE readings SET times = x'00'", 'typed'],
])('a project with %s opens, gives no number from that data, and can be mended', async (_, damage, clearanceFrom) => {
  const project = copyOfFixture(1)
  opened(project).edit('Lean on the data everywhere', ({ site }) => {
    Object.assign(site.sources, { peakPeriod: 'waves', iceThickness: 'varandey' })
    site.ice.clearanceFrom = clearanceFrom
  })
  runSql(project, damage)
  Project.verify(project)
  await withApi(async (api) => {
    const { results } = await api.study.state({ project })
    expect(results.iceClimate).toEqual({ ok: false, reason: expect.stringMatching(/no sound data/) })
    expect(results.designBasis.significantWaveHeight).toMatchObject({
      value: null,
      reason: expect.stringMatching(/no sound data/),
    })
    expect(results.scenarios[0].status).toBe('incomplete')
    const changes = [
      { op: 'set', path: 'site.sources', value: {} },
      { op: 'set', path: 'site.designBasis.significantWaveHeight.fit', value: null },
      { op: 'set', path: 'datasets', value: [] },
    ]
    await api.study.edit({ project, changes })
    expect((await api.study.state({ project })).study.datasets).toEqual([])
    expect((await api.exports.report({ project })).html).not.toContain('no sound data')
  })
})
