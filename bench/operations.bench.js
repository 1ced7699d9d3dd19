import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { medianMs, pythonWith, report, scratch } from './measure.js'
import { importSource, recordsOf } from './source.js'

const STEPS = Array.from({ length: 10 }, (_, i) => ({
  id: `s${i}`,
  name: `Step ${i + 1}`,
  durationHours: 6 + 3 * (i % 5),
  maxWaveHeight: 2 + 0.5 * (i % 3),
  maxWindSpeed: 12 + (i % 4),
  minTemperature: -20,
}))

/** Made-up weather: storms every few days, worse in winter. */
function hourlyWeather(years) {
  const times = Float64Array.from({ length: years * 8766 }, (_, hour) => Date.UTC(1980, 0, 1) + hour * 3_600_000)
  const winter = (hour) => (1 + Math.cos((2 * Math.PI * hour) / 8766)) / 2
  const storm = (hour) => Math.abs(Math.sin(hour / 41) * Math.cos(hour / 173)) * (1 + winter(hour))
  const series = (valueAt) => ({ times, values: times.map((_, hour) => valueAt(hour)) })
  return {
    significantWaveHeight: series((hour) => 0.5 + 3 * storm(hour)),
    windSpeed: series((hour) => 3 + 12 * storm(hour + 5)),
    airTemperature: series((hour) => 8 - 26 * winter(hour) - 3 * storm(hour)),
  }
}

function numPyBaseline(weather, meanDays) {
  const python = pythonWith('numpy')
  if (!python) return null
  const path = join(scratch, 'weather.f64')
  writeFileSync(path, Buffer.concat(Object.values(weather).map(({ values }) => Buffer.from(values.buffer))))
  const theirs = JSON.parse(python(['bench/operations.baseline.py', path, JSON.stringify(STEPS)]))
  if (Math.abs(theirs.meanDays / meanDays - 1) > 1e-9)
    throw new Error('Polynya and NumPy disagree on the mean time, so they did not do the same job.')
  return { name: 'NumPy', ms: theirs.ms }
}

export default async function () {
  const { parseStudy, settingOf, windowsOf } = await importSource('operations', [
    'shared/study/study.ts',
    'main/study/setting.ts',
    'main/study/operations/windows.ts',
  ])
  function runOn(weather) {
    const study = parseStudy({
      name: 'Windows',
      datasets: [{ id: 'made-up', name: 'Made up', reading: 'made-up' }],
      site: { sources: Object.fromEntries(Object.keys(weather).map((variable) => [variable, 'made-up'])) },
      operations: { plans: [{ id: 'ten', name: 'Ten steps', steps: STEPS }] },
    })
    const setting = settingOf(study, recordsOf(weather))
    return () => windowsOf(study.operations.plans[0], setting)
  }
  const weather = hourlyWeather(40)
  const run = runOn(weather)
  const ms = await medianMs(run, 9)
  report('forty years hourly, ten steps, three limits each', ms, {
    target: 200,
    baseline: numPyBaseline(weather, run().overall.meanDays),
  })
  const longerMs = await medianMs(runOn(hourlyWeather(160)), 9)
  console.log(`  four times the record costs ${(longerMs / ms).toFixed(1)} times as much`)
}
