import { evaluateScenario } from '@main/study/scenario/evaluate'
import { settingOf } from '@main/study/setting'
import { parseStudy } from '@shared/study/study'
import { recordsOf, usd } from './study'

export const away = (distanceKm, bearingDeg = 0) => ({ distanceKm, bearingDeg })

export const estimated = (id, kind, more = {}) => ({
  id,
  name: id,
  kind,
  isEstimated: true,
  wellSlots: null,
  phasing: null,
  fixedOpex: null,
  abandonment: null,
  ...more,
})

export const wellsOn = (facilityId, count, role = 'producer') => ({
  id: `${facilityId}-${role}`,
  name: `${role}s at ${facilityId}`,
  facilityId,
  reservoirId: 'main',
  role,
  count,
})

const FLOATING_RIG = { id: 'rig', name: 'Rig', kind: 'floating', dayRate: null, mobilisation: null }

/** Open water, unless the basis is changed. */
export function fieldStudy({ basis = {}, site = {}, field = {}, reservoir = {}, scenario = {}, ...rest }) {
  const { firstIce = null, ...rows } = {
    waterDepth: 300,
    significantWaveHeight: 12,
    peakPeriod: 14,
    tidalRange: 1,
    stormSurge: 1,
    currentSpeed: 1,
    windSpeed: 30,
    iceThickness: 0,
    keelDepth: 0,
    ...basis,
  }
  const designBasis = { firstIce, ...Object.fromEntries(Object.entries(rows).map(([key, value]) => [key, { value }])) }
  return parseStudy({
    name: 'Field',
    site: { designBasis, ...site },
    economics: { valuationYear: 2025, lastYear: 2060, oilPrice: usd(75) },
    field: {
      marketKm: 1100,
      reservoirs: [{ id: 'main', name: 'Main', recoverable: { middle: 6e6 }, depth: 2500, ...reservoir }],
      ...field,
    },
    scenarios: [{ id: 's', name: 'Plan', rigs: [FLOATING_RIG], ...scenario }],
    ...rest,
  })
}

/** A template at the field's centre, tied back to someone else's platform. */
export const tieBack = (km, { template = {}, host = {}, field = {}, scenario = {}, ...rest } = {}) =>
  fieldStudy({
    field: { hosts: [{ id: 'old', name: 'Old platform', place: away(km), ...host }], ...field },
    scenario: {
      facilities: [
        estimated('template', 'template', { hostId: 'host', ...template }),
        estimated('host', 'existingHost', { atId: 'old' }),
      ],
      wells: [wellsOn('template', 3), wellsOn('template', 1, 'injector')],
      ...scenario,
    },
    ...rest,
  })

export const ICE = {
  waterDepth: 45,
  significantWaveHeight: 7,
  peakPeriod: 11,
  iceThickness: 1.2,
  keelDepth: 12,
  consolidatedLayer: 2.4,
  iceCompressiveStrength: 1.5e6,
  iceFlexuralStrength: 0.5e6,
  iceStrengthCoefficient: 2.8e6,
  firstIce: '11-10',
}

/** A gravity base in ice, with its own rig and tankers. */
export const platform = ({ base = {}, basis = {}, reservoir = {}, scenario = {}, ...rest } = {}) =>
  fieldStudy({
    basis: { ...ICE, ...basis },
    reservoir: { recoverable: { middle: 80e6 }, ...reservoir },
    scenario: {
      facilities: [estimated('base', 'gravityBase', { loadsTankers: true, ...base })],
      wells: [wellsOn('base', 20), wellsOn('base', 10, 'injector')],
      rigs: [{ ...FLOATING_RIG, kind: 'platform', facilityId: 'base' }],
      ...scenario,
    },
    ...rest,
  })

export const evaluated = (study, records = recordsOf()) =>
  evaluateScenario(settingOf(study, records), study.scenarios[0])
