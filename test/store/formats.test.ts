import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { withApi } from '@main/hosts/cli/connect'
import { MIGRATIONS_FOLDER } from '@main/paths'
import { originalFiles, sha256 } from '@main/store/readings'
import { structureSchema } from '@shared/study/structures'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import { describe, expect, test } from 'vitest'
import { makeFixture } from '../fixtures/projects/make'
import { copyOfFixture, fixtureOf } from '../support/formats'
import { countRows, formatOf, opened, withSqlite } from '../support/projects'

const LATEST = readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER }).length
const FORMATS = Array.from({ length: LATEST }, (_, i) => i + 1)
const recordOf = (format) => fixtureOf(format).replace(/polynya$/, 'json')

const byId = (list, pick) => Object.fromEntries(list.map((entry) => [entry.id, pick(entry)]))
const valuesOf = (figures) => Object.fromEntries(Object.entries(figures).map(([key, { value }]) => [key, value]))

/** Something of every part of a project, as its user would find it. */
async function contentsOf(project) {
  let contents = null
  await withApi(async (api) => {
    const { study, results, readings, undo, redo } = await api.study.state({ project })
    const [revision] = await api.revisions.list({ project })
    const file = opened(project)
    const priceAfter = async (direction) => {
      await api.study.step({ project, direction })
      return file.study().economics.oilPrice.amount
    }
    contents = {
      datasets: byId(study.datasets, ({ id, reading }) => ({
        rows: readings[id].report.rows,
        files: file.read((db) => originalFiles(db, reading)).map(({ name, bytes }) => [name, sha256(bytes)]),
      })),
      designBasis: valuesOf(results.designBasis),
      // A floating rig's check needs a run by this very release, so its stored run is read below instead.
      structures: byId(results.structures, ({ id, utilisation }) => (id === 'semi' ? 'run' : utilisation.value)),
      operations: [...study.operations.plans, ...study.operations.vessels].map(({ name }) => name),
      scores: byId(study.concepts, ({ scores }) => valuesOf(scores)),
      ranking: byId(results.screening.concepts, ({ standing }) => standing?.score ?? null),
      scenarios: byId(results.scenarios, ({ figures }) => valuesOf(figures)),
      bases: byId(study.scenarios, ({ baseId }) => baseId),
      report: [study.report.client, study.report.sections.site.text],
      runs: {
        impacts: (await api.bergy.run.outcome({ project, id: 'semi' })).result.members.map(({ energy }) => energy.mean),
        levels: (await api.structures.simulation.outcome({ project, id: 'monocone-ice' })).result.outputs.levels,
        medians: byId((await api.uncertainty.trials.outcome({ project })).result.scenarios, ({ p50 }) => p50),
      },
      revision: [revision.label, (await api.revisions.compare({ project, id: revision.id })).npvs],
      history: [undo, redo, await priceAfter('redo'), await priceAfter('undo'), await priceAfter('undo')],
    }
  })
  return contents
}

/** Processors differ in the last digits, and an optimiser magnifies that. */
const nearly = (_, value) =>
  typeof value === 'number'
    ? expect.toSatisfy(
        (found) => typeof found === 'number' && Math.abs(found - value) <= 1e-6 * Math.abs(value),
        `${value}`,
      )
    : value

test('the present format has a fixture with every part', async () => {
  if (process.env.POLYNYA_WRITE_FIXTURE) {
    if (!existsSync(fixtureOf(LATEST))) await makeFixture(fixtureOf(LATEST))
    for (const format of FORMATS.filter((each) => !existsSync(recordOf(each))))
      writeFileSync(recordOf(format), `${JSON.stringify(await contentsOf(copyOfFixture(format)), null, 2)}\n`)
  }
  expect(existsSync(fixtureOf(LATEST)), 'docs/file-format.md says how to add the fixture').toBe(true)
  const path = copyOfFixture(LATEST)
  const tables = withSqlite(path, (db) =>
    db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all(),
  )
  expect(tables.filter((table) => countRows(path, table) === 0)).toEqual([])
  expect(
    new Set(
      opened(path)
        .study()
        .structures.map(({ kind }) => kind),
    ),
  ).toEqual(new Set(structureSchema.options.map(({ shape }) => shape.kind.value)))
})

describe.each(FORMATS)('a project of format %i', (format) => {
  test('is kept small, and as it was written', () => {
    expect(formatOf(copyOfFixture(format))).toBe(format)
    expect(statSync(fixtureOf(format)).size).toBeLessThan(250_000)
  })

  test('opens whole, with the recorded results', async () => {
    const path = copyOfFixture(format)
    expect(await contentsOf(path)).toMatchObject(JSON.parse(readFileSync(recordOf(format), 'utf8'), nearly))
    expect(formatOf(path)).toBe(LATEST)
  })
})
