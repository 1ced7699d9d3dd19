import { BRIEF_DEFAULTS } from '@shared/study/brief'
import { differencesOf } from '@shared/study/differences'
import { egorovRates } from '@shared/study/egorovRates'
import { dollars, egorovVessels, TEMPLATE_INSTALLATION } from '@shared/study/operationPresets'
import { noteProvenance } from '@shared/study/provenance'
import { STRUCTURE_PRESETS, structureFrom } from '@shared/study/structurePresets'
import { parseStudy, type Study } from '@shared/study/study'
import { TAX_PRESETS } from '@shared/study/taxPresets'
import { concepts, criteria, weightSets } from './dolginskoyeConcepts'
import { BARRELS_PER_TONNE, reserveVariants, reservoirs, scenarioA, scenarioB, variants } from './dolginskoyeScenarios'
import type { Example } from './example'
import { pechoraStation, pechoraWaves } from './pechora'

const CURRENCIES = { currency: 'RUB', secondCurrency: 'USD' }

const about = (base: number, unit: string, isShare = false) => ({ base, unit, isShare })

function noteSources(study: Study): void {
  const source = (text: string, ...paths: string[]): void => noteProvenance(study, 'source', text, paths)
  const assume = (text: string, ...paths: string[]): void => noteProvenance(study, 'assumption', text, paths)
  const basis = (...keys: string[]): string[] => keys.map((key) => `site.designBasis.${key}.value`)
  const economics = (...keys: string[]): string[] => keys.map((key) => `economics.${key}`)

  assume(
    'Egorov (2018) gives only 120 km from Novaya Zemlya and 110 km from the mainland',
    'field.latitudeDeg',
    'field.longitudeDeg',
  )
  source('Egorov (2018), chapter 1: to Murmansk', 'field.marketKm')
  source('Egorov (2018), chapter 1', 'field.landfalls.mainland.place.distanceKm')
  assume(
    'the study gives no figure',
    'field.landfalls.mainland.place.bearingDeg',
    ...['place.distanceKm', 'place.bearingDeg', 'spareCapacity'].map((key) => `field.hosts.prirazlomnaya.${key}`),
  )
  source('Urycheva (2013), table 14', 'site.ice.clearance')
  source('Urycheva (2013), section 7.1', 'site.ice.growthMethod')
  assume('new ice counts from 5 cm', 'site.ice.firstIceThickness')
  source(
    'Egorov (2018), appendix A',
    ...basis('waterDepth', 'peakPeriod', 'iceThickness', 'iceCompressiveStrength', 'iceFlexuralStrength'),
  )
  source('Egorov (2018), chapter 1', ...basis('windSpeed', 'currentSpeed', 'lowestAirTemperature', 'keelDepth'))
  source('Egorov (2018), section 1.3.6: twice the level ice', ...basis('consolidatedLayer'))
  source(
    'Egorov (2018), who calls 4.7 m both a wave height and Hs. For the same sea and return period Urycheva (2013) has 14.25 m (Hs 7.5 m, 11.5 s).',
    ...basis('designWaveHeight'),
  )
  assume('the value for Arctic seas', ...basis('iceStrengthCoefficient'))
  assume('the study applies none', ...basis('tidalRange', 'stormSurge'))
  source(
    'Egorov (2018), section 4.1.5',
    ...economics(
      'exchangeRate',
      'oilPrice',
      'opexPerBarrel',
      'tax.extractionPerTonne',
      'tax.propertyRate',
      'tax.payrollRate',
    ),
  )
  assume(
    'the study does not state it',
    ...economics(
      'discountRate',
      'barrelsPerTonne',
      'valuationYear',
      'lastYear',
      'tax.depreciationYears',
      'tax.wageShare',
    ),
  )

  source(
    'Egorov (2018), section 3.6',
    'operations.installation.shortestPeriod',
    'operations.installation.longestPeriod',
  )
  assume(
    'no source gives it',
    'operations.plans.template.typedAvailability',
    'operations.installation.templateMass',
    'operations.protection.diggingCost',
    'operations.protection.coverCost',
  )
  assume('the record has only one winter', 'uncertainty.seasonSpreadDays')
  assume('our judgement', ...study.uncertainty.inputs.map(({ id }) => `uncertainty.inputs.${id}.distribution`))
  for (const { id } of study.field.reservoirs) {
    const at = (...keys: string[]): string[] => keys.map((key) => `field.reservoirs.${id}.${key}`)
    source(
      'Egorov (2018), chapter 1: 235.8 of 786 million t, 92.4% in the north',
      ...at('recoverable.middle', 'recoveryFactor'),
    )
    source('Egorov (2018), chapter 4', ...at('drive'))
    assume('each lies under its drilling centre', ...at('place.distanceKm', 'place.bearingDeg'))
  }
  for (const variant of study.scenarios) {
    const base = study.scenarios.find(({ id }) => id === variant.baseId)
    if (base && variants.some(({ id }) => id === variant.id))
      assume(
        'the study leaves it out',
        ...differencesOf(base, variant)
          .filter(({ op }) => op === 'set')
          .map(({ path }) => `scenarios.${variant.id}.${path}`),
      )
  }

  for (const scenario of study.scenarios.filter(({ baseId }) => baseId === null)) {
    const at = (list: string, id: string, ...keys: string[]): string[] =>
      keys.map((key) => `scenarios.${scenario.id}.${list}.${id}.${key}`)
    for (const { id, kind } of scenario.facilities) {
      if (kind !== null) {
        source('Egorov (2018), chapter 4', ...at('facilities', id, 'kind'))
        assume(
          'the study gives only the 20 km between the two centres',
          ...at('facilities', id, 'place.distanceKm', 'place.bearingDeg'),
        )
      }
      source('Egorov (2018), chapter 4', ...at('facilities', id, 'wellSlots'))
      assume("the study's timing is not given; four years of building", ...at('facilities', id, 'readyDate', 'phasing'))
    }
    for (const { id, role } of scenario.wells) {
      source(
        'Egorov (2018), chapter 4',
        ...at('wells', id, 'count', ...(role === 'producer' ? ['initialRateTonnesPerDay'] : [])),
      )
      if (role === 'producer') assume('the study does not state it', ...at('wells', id, 'declinePerYear', 'uptime'))
    }
    for (const { id, kind } of scenario.rigs) {
      source(
        `Egorov (2018): ${kind === 'platform' ? 'five wells a year' : 'two months a well'}`,
        ...at('rigs', id, 'daysPerWell'),
      )
      assume("the study's timing is not given", ...at('rigs', id, 'availableFrom'))
      if (kind === 'platform') continue
      source('Urycheva (2013), section 6.3', ...at('rigs', id, 'stopThickness'))
      assume('a week to get away', ...at('rigs', id, 'leaveBeforeIceDays'))
    }
  }
}

const NEIGHBOURS = {
  hosts: [
    {
      id: 'prirazlomnaya',
      name: 'Prirazlomnaya',
      place: { distanceKm: 85, bearingDeg: 122 },
      spareCapacity: { firstYear: 2020, values: [BRIEF_DEFAULTS.hostSpareM3PerDay] },
    },
  ],
  landfalls: [{ id: 'mainland', name: 'Mainland', place: { distanceKm: 110, bearingDeg: 160 } }],
}

export const dolginskoye: Example = {
  title: 'Dolginskoye',
  kind: 'example',
  opensAt: 'compare',
  description: 'A Pechora Sea oil field, after Egorov (2018): a platform with subsea wells, or two platforms?',
  datasets: [pechoraStation('varandey', 'Varandey'), pechoraWaves],
  build(datasets) {
    const study = parseStudy({
      name: 'Dolginskoye',
      description:
        'After Egorov (2018). The study omits its discount rate, decline and timing; ours are marked as assumed and are not tuned to its NPVs.',
      datasets,
      field: { latitudeDeg: 69.7, longitudeDeg: 55.4, marketKm: 960, reservoirs, ...NEIGHBOURS },
      site: {
        sources: { airTemperature: 'varandey', significantWaveHeight: 'waves' },
        designBasis: {
          waterDepth: { value: 50 },
          tidalRange: { value: 0 },
          stormSurge: { value: 0 },
          currentSpeed: { value: 1 },
          significantWaveHeight: { fit: { datasetId: 'waves', variable: 'significantWaveHeight', method: 'gev' } },
          designWaveHeight: { value: 4.7 },
          peakPeriod: { value: 10.2 },
          windSpeed: { value: 26, returnPeriodYears: 50 },
          lowestAirTemperature: { value: -48 },
          iceThickness: { value: 1.2 },
          iceCompressiveStrength: { value: 1.415e6 },
          iceFlexuralStrength: { value: 0.5e6 },
          iceStrengthCoefficient: { value: 2.8e6 },
          consolidatedLayer: { value: 2.4 },
          keelDepth: { value: 12 },
        },
      },
      economics: {
        ...CURRENCIES,
        exchangeRate: 60,
        oilPrice: { amount: 75, currency: 'second' },
        opexPerBarrel: { amount: 20, currency: 'second' },
        barrelsPerTonne: BARRELS_PER_TONNE,
        valuationYear: 2020,
        lastYear: 2058,
        tax: TAX_PRESETS.dolginskoye,
      },
      structures: [
        structureFrom('monocone', 'monocone'),
        structureFrom('monopod', 'monopod'),
        { ...structureFrom('arcticJackUp', 'jack-up'), basis: STRUCTURE_PRESETS.arcticJackUp.conditions },
      ],
      simulations: [
        {
          id: 'monocone-ice',
          name: "Level ice, with Egorov's spread of thickness",
          structureId: 'monocone',
          model: 'ice.elasticBeam',
          output: 'horizontal',
          uncertain: [{ id: 'thickness', distribution: { distribution: 'normal', mean: 1.201, sd: 0.1021 } }],
        },
      ],
      costRates: egorovRates(CURRENCIES),
      scenarios: [scenarioA, scenarioB, ...variants, ...reserveVariants],
      criteria,
      concepts,
      screening: { weightSets },
      operations: {
        plans: [{ ...TEMPLATE_INSTALLATION, typedAvailability: 0.6 }],
        vessels: egorovVessels(CURRENCIES),
        installation: { operationId: TEMPLATE_INSTALLATION.id, shortestPeriod: 8.6, longestPeriod: 9.5 },
        protection: { diggingCost: dollars(150, CURRENCIES), coverCost: dollars(5e6, CURRENCIES) },
      },
      uncertainty: {
        seasonSpreadDays: 14,
        inputs: [
          {
            id: 'oilPrice',
            distribution: { distribution: 'lognormal', mean: 75, sd: 20 },
            typedAbout: about(75, 'USD/bbl'),
          },
          {
            id: 'capex',
            distribution: { distribution: 'triangular', min: 0.85, mode: 1, max: 1.5 },
            typedAbout: about(1, 'fraction', true),
          },
          {
            id: 'wellRate',
            distribution: { distribution: 'triangular', min: 800, mode: 1205, max: 1400 },
            typedAbout: about(1205, 't/day'),
          },
          {
            id: 'wells_subsea-producers_uptime',
            distribution: { distribution: 'triangular', min: 0.6, mode: 0.95, max: 0.97 },
            typedAbout: about(0.95, 'fraction'),
          },
        ],
        correlations: [{ id: 'boom', first: 'oilPrice', second: 'capex', coefficient: 0.4 }],
      },
    })
    noteSources(study)
    return study
  },
}
