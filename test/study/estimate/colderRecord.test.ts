import { platformTemplate } from '@main/examples/templates'
import { evaluateStudy } from '@main/study/evaluate'
import { figureBehind } from '@shared/figure'
import { parseStudy } from '@shared/study/study'
import { expect, test } from 'vitest'
import { datasetsOf, recordsOf, steadySeries } from '../../support/study'

/** The platform template, with its design ice grown from 25 winters of a record whose yearly mean is given. */
function underRecord(mean) {
  const airTemperature = steadySeries('1990-08-01', '2015-08-01', (_, day) => {
    const winter = Math.floor(day / 365.25)
    return mean + 14 * Math.cos((2 * Math.PI * day) / 365.25) + 1.5 * Math.sin(2.4 * winter)
  })
  const template = platformTemplate.build([])
  const iceThickness = { fit: { datasetId: 'station', variable: 'grownIce' } }
  const study = parseStudy({
    ...template,
    datasets: datasetsOf('station'),
    site: {
      sources: { airTemperature: 'station' },
      designBasis: {
        ...template.site.designBasis,
        iceThickness,
        consolidatedLayer: {},
        keelDepth: {},
        assumesTheRest: true,
      },
    },
  })
  const records = { ...recordsOf({ station: { airTemperature } }), info: () => ({ fileNames: ['station.csv'] }) }
  return evaluateStudy(study, records).scenarios[0]
}

function follow(figure, labels) {
  return labels.reduce((at, label) => figureBehind(at.inputs.find((input) => label.test(input.label))), figure)
}

test('a colder record makes the base heavier and dearer, and the NPV leads back to its file', () => {
  const [mild, cold] = [-5, -12].map(underRecord)
  const toCost = [/^CAPEX/, /Substructure/, /concrete/]
  const toIce = [...toCost, /^Concrete$/, /^Level ice/]
  for (const labels of [toCost, toIce.slice(0, -1), toIce])
    expect(follow(cold.figures.npv, labels).value).toBeGreaterThan(follow(mild.figures.npv, labels).value)
  expect(cold.figures.npv.value).toBeLessThan(mild.figures.npv.value)

  const record = follow(cold.figures.npv, [...toIce, /^Record used/])
  expect(record.origin).toContain('imported from station.csv')
  expect(record.inputs).toHaveLength(25)
})
