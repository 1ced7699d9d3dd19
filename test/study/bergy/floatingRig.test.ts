import { resolve } from 'node:path'
import { bergyRun } from '@main/api/bergy'
import { execute, outcomeOf } from '@main/api/longRuns'
import { createExample } from '@main/examples/examples'
import { Threads } from '@main/jobs/threads'
import { studyImpacts } from '@main/models/bergy/impacts'
import { comparisonRows, PUBLISHED_RIGS, publishedSpec } from '@main/study/bergy/comparison'
import { evaluateStudy } from '@main/study/evaluate'
import { originAt } from '@shared/study/provenance'
import { bergyViews } from '@shared/views/bergy'
import { toSvg } from '@shared/views/svg'
import { cellText } from '@shared/views/table'
import { expect, onTestFinished, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { polynya, scratchPath } from '../../support/product'
import { opened } from '../../support/projects'

async function example() {
  const path = scratchPath()
  await createExample('bergy-bit', path)
  const project = opened(path)
  return {
    project,
    change: (edit) => project.edit('Change', (study) => void edit(study.structures[0], study)),
    result: () => evaluateStudy(project.study(), project.records).structures[0],
  }
}

test('the example holds the cases of table 5, and marks what is assumed', async () => {
  const { project } = await example()
  const study = project.study()
  expect(study.structures.map(({ sea, run }) => [sea.waveDirectionDeg, run.seeds, run.hasRepulsion])).toEqual([
    [180, 20, false],
    [180, 20, true],
    [270, 40, false],
    [270, 120, true],
    [270, 40, true],
  ])
  expect(originAt(study, 'structures.case-1.hull.draft')).toMatch(/table 1/)
  expect(originAt(study, 'structures.case-1.tubes.riser-1.diameter')).toMatch(/^Assumed/)
  expect(bergyRun.specify(study, project.records, 'case-4')).toEqual(publishedSpec(PUBLISHED_RIGS[3]))
})

test('an edit that puts the ice inside the platform is refused', async () => {
  const { change } = await example()
  expect(() => change((rig) => Object.assign(rig.starts[0], { x: 40 }))).toThrow(/inside the platform/)
})

test('the sea and the current can come from the design basis, which must hold them', async () => {
  const { project, change, result } = await example()
  change((rig) => Object.assign(rig.sea, { state: 'basis', hasCurrent: true }))
  expect(result().summary).toMatch(/no value for "Significant wave height"/)
  change((rig, { site: { designBasis } }) => {
    designBasis.significantWaveHeight.value = 6
    designBasis.peakPeriod.value = 11
    rig.basis.currentSpeed = 0.4
  })
  const spec = bergyRun.specify(project.study(), project.records, 'case-1')
  expect(spec).toMatchObject({ significantWaveHeight: 6, peakPeriod: 11, gamma: 3.3, currentSpeed: 0.4 })
})

test('a run on threads equals one on none, and decides the check only while it is fresh', async () => {
  const { project, change, result } = await example()
  const threads = new Threads(2, resolve('out/main/worker.js'))
  onTestFinished(() => threads.close())
  change((rig) => Object.assign(rig.run, { seeds: 12 }))
  expect(result().verdict).toBe('incomplete')
  await execute(bergyRun, project, 'case-1', threads, {})
  const run = outcomeOf(bergyRun, project, 'case-1').result
  const lastTwo = { ...run.spec, run: { ...run.spec.run, firstSeed: 11, seeds: 2 } }
  expect(run.trials.slice(10)).toEqual(JSON.parse(JSON.stringify(studyImpacts(lastTwo, run.addedMasses).trials)))

  const p90 = run.members[0].energy.gumbel.p90.value / 1e6
  change((rig) => Object.assign(rig.limits, { capacityMj: 2 * p90, bandBottom: -30, bandTop: 30 }))
  expect(result().verdict).toBe('passes')
  expectClose(result().utilisation.value, 0.5)
  expectClose(result().figures.outsideBandShare.value, 1 - run.members[0].hits / 12)
  change((rig) => Object.assign(rig.limits, { capacityMj: p90 / 2, bandBottom: 25 }))
  expect([result().verdict, result().figures.outsideBandShare.value]).toEqual(['fails', 1])

  const [rig] = project.study().structures
  const { tables, drawings } = bergyViews(run, rig)
  const shown = [
    ...tables.flatMap(({ rows }) => rows.flat().map(cellText)),
    ...drawings.map((draw) => toSvg(draw(600))),
  ]
  expect(shown.join()).not.toMatch(/NaN|undefined|Infinity/)
  expect(drawings[0](600).shapes.filter(({ tag }) => tag === 'circle')).toHaveLength(12)
  const rows = comparisonRows(run, rig)
  expect(rows[4]).toMatchObject({ published: 3.13, ours: run.members[0].speed.gumbel.p90.value })
  expect(comparisonRows({ ...run, spec: { ...run.spec, gamma: 2 } }, rig)).toEqual([])

  change((edited) => Object.assign(edited.berg, { length: 12 }))
  expect([result().verdict, result().figures.designEnergy.value]).toEqual(['incomplete', null])
})

test('the command line runs a study, and refuses ice inside the platform with its cause', () => {
  const calc = (more) =>
    polynya(['calc', 'ice.bergyBitImpacts', '-'], {
      input: JSON.stringify({
        significantWaveHeight: 1e-6,
        peakPeriod: 12,
        currentSpeed: 1,
        run: { seeds: 1 },
        ...more,
      }),
    })
  const { outputs } = calc({
    starts: [{ id: 'a', x: 0, y: 20, headingDeg: 90 }],
    currentDirectionDeg: 270,
    limits: { riserCapacityMj: 1 },
  }).json()
  // Half of 1 432 t and about 810 t of added mass, at 1 m/s.
  expectClose(outputs.utilisation, 1.121, 0.03)
  const refused = calc({ starts: [{ id: 'a', x: 34, y: 34 }] })
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/inside the platform/)])
})
