import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, medianMs, polynya, processorMs, report, scratch } from './measure.js'
import { importInPlace } from './source.js'

const BRIEFS = [
  {
    name: 'Oil in ice',
    waterDepth: 45,
    oilM3: 80e6,
    gasM3: 4e9,
    reservoirDepth: 3000,
    wellRatePerDay: 1500,
    shoreKm: 120,
    marketKm: 1100,
    significantWaveHeight: 7,
    ice: { thickness: 1.2, keelDepth: 12, seasonDays: 240 },
    oilPrice: 75,
  },
  { name: 'Oil near a host', waterDepth: 110, oilM3: 25e6, shoreKm: 160, hostKm: 25 },
  { name: 'Gas in deep water', waterDepth: 340, gasM3: 200e9, shoreKm: 150 },
]

/** On the worker threads, as the app does it. Each search has a new depth, so that it sizes its structures anew. */
async function reportSearch({ briefSchema, studyOfBrief, NO_RECORDS }, threads, brief) {
  let edits = 0
  let search
  const run = async () => {
    const study = studyOfBrief(briefSchema.parse({ ...brief, waterDepth: brief.waterDepth + ++edits / 10 }))
    search = await threads.run('searchConcepts', { study, records: NO_RECORDS })
  }
  const ms = await medianMs(run)
  report(`${brief.name}: a search of ${search.evaluations} evaluations`, ms, { target: 1000 })
  report('  its processor time', await processorMs(run))
}

async function reportMap(product, threads, brief, ids) {
  const { axesOf, briefSchema, groundIn, mapSoFar, NO_RECORDS, placeOf, recordsFrom, studyOfBrief } = product
  const study = studyOfBrief(briefSchema.parse(brief))
  const all = axesOf(groundIn(study, recordsFrom(NO_RECORDS)))
  const axes = ids.map((id) => all.find((axis) => axis.id === id))
  const valuesAt = (point) =>
    Object.fromEntries(axes.map((axis, i) => [axis.id, product.valueAlong(axis, point[i] / (product.MAP_POINTS - 1))]))
  const answers = new Map()
  const fillNext = async () => {
    const { next } = mapSoFar(answers)
    const tasks = next.map((point) => ({ study, records: NO_RECORDS, points: [valuesAt(point)] }))
    const winners = await threads.map('conceptWinners', tasks)
    for (const [i, point] of next.entries()) answers.set(placeOf(point), winners[i][0])
  }
  const refine = async () => {
    while (mapSoFar(answers).next.length > 0) await fillNext()
  }
  for (const [what, work, target] of [
    ['a first map', fillNext, 15_000],
    ['refining its borders', refine],
  ]) {
    const [start, before] = [performance.now(), answers.size]
    const used = await processorMs(work)
    report(`${brief.name}: ${what}, ${answers.size - before} points`, performance.now() - start, { target })
    report('  its processor time', used)
  }
}

function reportCommands() {
  const [brief, project] = [join(scratch, 'brief.json'), join(scratch, 'compared.polynya')]
  writeFileSync(brief, JSON.stringify(BRIEFS[0]))
  polynya(['example', 'dolginskoye', project])
  const [screen, compare] = inTurns([() => polynya(['screen', brief]), () => polynya(['compare', project])], 5)
  report('polynya screen, whole process', screen, {
    target: 3 * compare,
    baseline: { name: 'polynya compare', ms: compare },
  })
}

export default async function () {
  const product = await importInPlace('concepts')
  const threads = new product.Threads()
  for (const brief of BRIEFS) await reportSearch(product, threads, brief)
  await reportMap(product, threads, BRIEFS[0], ['reserves', 'depth'])
  threads.close()
  reportCommands()
}
