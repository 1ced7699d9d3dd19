import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { medianMs, processorMs, pythonWith, report, scratch } from './measure.js'
import { importInPlace } from './source.js'

const TRIALS = 100_000

/** Sampled, because the process's own peak is that of the bundler. */
async function peakMegabytes(work) {
  let peak = process.memoryUsage.rss()
  const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20)
  await work()
  clearInterval(watch)
  return Math.round(peak / 1e6)
}

function numpyRun({ economics, uncertainty }, results) {
  const python = pythonWith('scipy')
  if (!python) return null
  const scenarios = results.map(({ id, years }) => ({
    years: years.map((row) => row.year),
    platform: years.map((row) => (id === 'a' ? row.oilByPart.South : row.oilBarrels)),
    subsea: years.map((row) => (id === 'a' ? row.oilByPart.North : 0)),
    built: years.map((row) => row.capex - (row.capexByLine.rigHire ?? 0)),
    hire: years.map((row) => row.capexByLine.rigHire ?? 0),
  }))
  const job = join(scratch, 'cash-flow.json')
  writeFileSync(job, JSON.stringify({ ...uncertainty, economics, scenarios, trials: TRIALS }))
  return JSON.parse(python(['bench/scenarios.baseline.py', job]))
}

/** One scenario on its reservoirs, with so many wells in each group, all drilled within a few years. */
function withWells(study, count, lastYear) {
  const scenario = study.scenarios.find(({ id }) => id === 'b-reserves')
  const changed = {
    ...scenario,
    baseId: null,
    facilities: scenario.facilities.map((facility) => ({ ...facility, wellSlots: null })),
    wells: scenario.wells.map((group) => ({ ...group, count })),
    rigs: scenario.rigs.map((rig) => ({ ...rig, daysPerWell: 3 })),
  }
  return { ...study, concepts: [], scenarios: [changed], economics: { ...study.economics, lastYear } }
}

/** If the cost grew with wells times years, the added wells would cost four times as much over the longer life. */
async function reportGrowth(study, timeOf) {
  const { valuationYear } = study.economics
  for (const years of [25, 100])
    for (const count of [5, 200])
      report(
        `${4 * count} wells on reservoirs over ${years} years`,
        await timeOf(withWells(study, count, valuationYear + years)),
      )
}

export default async function () {
  const { createExample, evaluateStudy, Project, Threads, trialsRun } = await importInPlace('scenarios')
  const path = join(scratch, 'dolginskoye.polynya')
  await createExample('dolginskoye', path)
  const project = new Project(path)
  const study = project.study()
  const published = { ...study, scenarios: study.scenarios.slice(0, 2) }

  let edits = 0
  const reevaluate = (given) => () => {
    const oilPrice = { ...given.economics.oilPrice, amount: 60 + ++edits / 100 }
    return evaluateStudy({ ...given, economics: { ...given.economics, oilPrice } }, project.records)
  }
  report('re-evaluate the example, with its variants', await medianMs(reevaluate(study), 301), { target: 10 })
  const hundred = () => {
    for (let run = 0; run < 100; run++) reevaluate(study)()
  }
  report('the same in processor time', (await processorMs(hundred)) / 100)
  report('re-evaluate its two published scenarios', await medianMs(reevaluate(published), 301))
  await reportGrowth(study, (given) => medianMs(reevaluate(given), 301))

  const threads = new Threads()
  const run = (trials) => {
    const given = trialsRun.specify({ ...published, uncertainty: { ...study.uncertainty, trials } }, project.records)
    return trialsRun.execute(given, threads, {})
  }
  const planned = evaluateStudy(published, project.records).scenarios
  const numpy = numpyRun(study, planned)
  report(`${TRIALS} trials of both, schedule included`, await medianMs(() => run(TRIALS), 3), {
    target: numpy && 4 * numpy.ms,
    baseline: numpy && { name: 'NumPy without the schedule', ms: numpy.ms },
  })
  let result
  report('their processor time', await processorMs(async () => (result = await run(TRIALS))), {
    baseline: numpy && { name: 'NumPy', ms: numpy.processorMs },
  })
  if (numpy) {
    const gap = (ours, theirs) => Math.max(...ours.map((value, i) => Math.abs(value / theirs[i] - 1))).toPrecision(2)
    const quantiles = result.scenarios.flatMap(({ p90, p50, p10 }) => [p90, p50, p10])
    console.log(
      `  against NumPy: planned NPVs within ${gap(
        planned.map(({ figures }) => figures.npv.value),
        numpy.planned,
      )}, P90 to P10 within ${gap(quantiles, numpy.quantiles.flat())}`,
    )
    console.log(`  A wins in ${result.pairs[0].firstWins} of the trials, and in ${numpy.firstWins} of NumPy's`)
  }

  const [few, many] = [await peakMegabytes(() => run(TRIALS / 10)), await peakMegabytes(() => run(2 * TRIALS))]
  const kept = (2 * TRIALS * published.scenarios.length * 8) / 1e6
  console.log(
    `  peak memory: ${few} MB for ${TRIALS / 10} trials, ${many} MB for ${2 * TRIALS}, whose NPVs take ${kept} MB`,
  )
  threads.close()
  project.close()
}
