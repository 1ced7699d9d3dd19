import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, medianMs, polynya, pythonWith, report, scratch } from './measure.js'
import { importSource } from './source.js'

const normal = (mean, sd) => ({ distribution: 'normal', mean, sd })
const lognormal = (mean, sd) => ({ distribution: 'lognormal', mean, sd })

const FIXED = {
  width: 66,
  slopeDeg: 52,
  iceDensity: 910,
  waterDensity: 1025,
  elasticModulus: 8.7e9,
  poissonRatio: 0.3,
  structureFriction: 0.3,
  iceFriction: 0.3,
  rubbleHeight: 5,
  rubbleAngleDeg: 42,
  rubbleFrictionAngleDeg: 45,
  rubbleCohesion: 4000,
  rubblePorosity: 0.4,
}
const TWO = { thickness: normal(1.2, 0.1), flexuralStrength: lognormal(5e5, 1e5) }
const FIVE = {
  ...TWO,
  elasticModulus: normal(8.7e9, 8e8),
  structureFriction: normal(0.3, 0.03),
  rubbleHeight: normal(5, 0.5),
}

function fileOf(name, content) {
  writeFileSync(join(scratch, name), JSON.stringify(content))
  return join(scratch, name)
}

function monteCarlo(uncertain, python) {
  const job = fileOf('job.json', {
    model: 'ice.elasticBeam',
    output: 'horizontal',
    inputs: { ...FIXED, ...uncertain },
    samples: 10_000_000,
    seed: 1,
    exceedance: [0.1, 0.01, 0.0001],
  })
  const ours = () => JSON.parse(polynya(['calc', 'reliability.monteCarlo', job, '--json'])).outputs.levels
  const theirs = () => JSON.parse(python(['bench/structures.baseline.py', job]))
  if (python) {
    const expected = theirs()
    if (ours().some((level, i) => Math.abs(level / expected[i] - 1) > 0.01))
      throw new Error('Polynya and NumPy disagree on the levels, so they did not do the same job.')
  }
  const [ms, numPyMs] = inTurns(python ? [ours, theirs] : [ours])
  report(`ten million elastic-beam samples, ${Object.keys(uncertain).length} inputs drawn`, ms, {
    baseline: python && { name: 'NumPy', ms: numPyMs },
  })
}

/** The time that each further wave adds to a batch, which leaves out the start-up. */
async function streamFunction(what, size) {
  const batchMs = (count) => {
    const waves = Array.from({ length: count }, (_, i) => ({
      ...size,
      theory: 'streamFunction',
      height: size.height - i * 1e-4,
    }))
    const file = fileOf('waves.json', waves)
    return medianMs(() => polynya(['calc', 'waves.regular', file, '--json']), 3)
  }
  report(`a stream-function wave, ${what}`, ((await batchMs(101)) - (await batchMs(1))) / 100, { target: 20 })
}

/** A site's waves are solved once, so further duties on it show the cost that a scenario pays. */
async function gravityBase() {
  const { gravityBaseSizing } = await importSource('gravityBase', ['main/models/structures/gravityBase/sizing.ts'])
  const site = { waterDepth: 45, designWaveHeight: 15, designWavePeriod: 12, iceThickness: 2, keelDepth: 20 }
  const inputs = gravityBaseSizing.schema.parse({ ...site, topsideMass: 1e7, storageVolume: 1e5 })
  const ms = await medianMs(() => {
    for (let i = 0; i < 1000; i++) gravityBaseSizing.compute({ ...inputs, topsideMass: 1e7 + 2e4 * i })
  }, 5)
  report('a thousand gravity bases sized on one site', ms, { target: 1000 })
}

export default async function () {
  const python = pythonWith('numpy')
  for (const uncertain of [TWO, FIVE]) monteCarlo(uncertain, python)
  await streamFunction('14.25 m in 51 m of water', { height: 14.25, period: 11.5, depth: 51.25 })
  await streamFunction('13.5 m in 22 m of water', { height: 13.5, period: 13, depth: 22 })
  await gravityBase()
}
