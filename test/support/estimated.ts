import { evaluateScenario } from '@main/study/scenario/evaluate'
import { settingOf } from '@main/study/setting'
import { ESTIMATED } from '@shared/study/starters'
import { parseStudy } from '@shared/study/study'
import { recordsOf } from './study'

const HIRED = { dayRate: null, mobilisation: null }

/** A design basis for 200 days of ice, from 15 December to 3 July. */
export const inIce = (thickness) => ({
  iceThickness: { value: thickness },
  keelDepth: { value: 8 * thickness },
  consolidatedLayer: { value: 1.5 * thickness },
  iceFlexuralStrength: { value: 0.5e6 },
  iceStrengthCoefficient: { value: 2.8e6 },
  firstIce: '12-15',
})

/** An oil field with one estimated facility of some kind, and a host 20 km away for those that need one. */
export function estimatedInput({
  kind = 'jacket',
  depth = 100,
  basis = {},
  ice = {},
  facility = {},
  scenario = {},
  wells = {},
  ...rest
} = {}) {
  const isTiedBack = kind === 'template' || kind === 'wellheadPlatform'
  const hasRig = ['jacket', 'gravityBase', 'island'].includes(kind)
  const group = { facilityId: 'own', reservoirId: 'oil', ...wells }
  return {
    name: 'Estimated',
    economics: { valuationYear: 2030, lastYear: 2070, opexPerBarrel: { amount: 3, currency: 'main' } },
    field: {
      marketKm: 800,
      reservoirs: [{ id: 'oil', name: 'Oil', recoverable: { middle: isTiedBack ? 12e6 : 50e6 }, depth: 2800 }],
      hosts: [{ id: 'host', name: 'Host', place: { distanceKm: 20, bearingDeg: 90 } }],
    },
    site: {
      ice,
      designBasis: {
        waterDepth: { value: depth },
        significantWaveHeight: { value: 6 },
        peakPeriod: { value: 11 },
        tidalRange: { value: 1 },
        stormSurge: { value: 1 },
        currentSpeed: { value: 1 },
        windSpeed: { value: 30 },
        iceThickness: { value: 0 },
        ...basis,
      },
    },
    scenarios: [
      {
        id: 's',
        name: 'Estimated',
        facilities: [
          {
            id: 'own',
            name: 'Own',
            kind,
            ...ESTIMATED,
            ...(isTiedBack ? { hostId: 'host' } : { loadsTankers: true }),
            ...facility,
          },
          ...(isTiedBack ? [{ id: 'host', name: 'Host', kind: 'existingHost', atId: 'host', ...ESTIMATED }] : []),
        ],
        wells: [
          { id: 'producers', name: 'Producers', count: isTiedBack ? 4 : 12, ...group },
          { id: 'injectors', name: 'Injectors', role: 'injector', count: isTiedBack ? 2 : 6, ...group },
        ],
        rigs: [
          hasRig
            ? { id: 'rig', name: 'Rig', kind: 'platform', facilityId: 'own', ...HIRED }
            : { id: 'rig', name: 'Rig', kind: depth > 80 ? 'floating' : 'conventionalJackUp', ...HIRED },
        ],
        ...scenario,
      },
    ],
    ...rest,
  }
}

/** Its result, with `row` to read its first bill, `line` its CAPEX by line and `value` its headline figures. */
export function estimated(changes) {
  const study = parseStudy(estimatedInput(changes))
  const result = evaluateScenario(settingOf(study, recordsOf()), study.scenarios[0])
  return {
    ...result,
    study,
    row: (key) => result.estimate.bills[0].rows.find((row) => row.key === key),
    line: (line) => result.years.reduce((sum, { capexByLine }) => sum + (capexByLine[line] ?? 0), 0),
    value: (key) => result.figures[key].value,
  }
}
