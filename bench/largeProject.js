import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { polynya, scratch } from './measure.js'

export const [DATASETS, SCENARIOS, YEARS] = [20, 10, 30]

function threeHourlyRecord(seed) {
  const rows = Array.from({ length: YEARS * 2922 }, (_, i) => {
    const winter = Math.cos((2 * Math.PI * i) / 2922)
    const storm = Math.abs(Math.sin(i / 17 + seed) * Math.sin(i / 101) * Math.cos(i / 3001))
    const values = [-4 - 10 * winter + 3 * Math.sin(i / 53), 3 + 18 * storm, 0.3 + (3 + winter) * storm, 5 + 6 * storm]
    return `${new Date(Date.UTC(1990, 0, 1, 3 * i)).toISOString()},${values.map((value) => value.toFixed(2))}`
  })
  return `Time,Air temperature (degC),Wind speed (m/s),Hs (m),Tp (s)\n${rows.join('\n')}\n`
}

export function writeLargeProject(project) {
  polynya(['example', 'dolginskoye', project])
  const record = join(scratch, 'record.csv')
  for (let i = JSON.parse(polynya(['get', project])).datasets.length; i < DATASETS; i++) {
    writeFileSync(record, threeHourlyRecord(i))
    polynya(['import', project, record, '--use', '--name', `Station ${i}`])
  }
  const study = JSON.parse(polynya(['get', project]))
  for (let i = study.scenarios.length; i < SCENARIOS; i++)
    study.scenarios.push({ ...study.scenarios[i % 4], id: `copy-${i}`, name: `Copy ${i}`, colour: i })
  polynya(['set', project, '-'], JSON.stringify(study))
}

export function largeMatrix(concepts, criteria) {
  const ids = Array.from({ length: criteria }, (_, j) => `k${j}`)
  const scoreAt = (i, j) => {
    const value = 2 + Math.floor(2.99 * Math.abs(Math.sin(37 * i + 11 * j * i + j)))
    return j % 3 === 0 ? { value, low: value - 1, high: value + 1 } : { value }
  }
  return {
    name: 'Large',
    criteria: ids.map((id, j) => ({ id, name: id, weight: 1 + (j % 4) })),
    concepts: Array.from({ length: concepts }, (_, i) => ({
      id: `c${i}`,
      name: `c${i}`,
      scores: Object.fromEntries(ids.map((id, j) => [id, scoreAt(i, j)])),
    })),
    screening: {
      weightSets: ['operator', 'regulator', 'lender'].map((id, j) => ({ id, name: id, weights: { [ids[j]]: 9 } })),
    },
  }
}
