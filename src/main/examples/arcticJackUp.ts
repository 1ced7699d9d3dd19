import { egorovRates } from '@shared/study/egorovRates'
import { egorovVessels } from '@shared/study/operationPresets'
import { noteProvenance } from '@shared/study/provenance'
import { libraryRate } from '@shared/study/starters'
import { STRUCTURE_PRESETS, structureFrom } from '@shared/study/structurePresets'
import { parseStudy } from '@shared/study/study'
import type { Example } from './example'
import { pechoraStation } from './pechora'

const { designWaveHeight: _, designWavePeriod: peakPeriod, ...conditions } = STRUCTURE_PRESETS.arcticJackUp.conditions
const PUBLISHED = { ...conditions, significantWaveHeight: 7.5, peakPeriod }

const READY = '2017-01-01'
const subseaWells = (role: 'producer' | 'injector', count: number, rate: string) => ({
  id: `subsea-${role}s`,
  name: `Subsea ${role}s`,
  facilityId: 'subsea',
  role,
  count,
  cost: libraryRate(rate),
})

/** At Egorov's rates, with one day rate for both rigs, so that only their seasons differ. */
const MADE_UP_FIELD = {
  facilities: [
    {
      id: 'subsea',
      name: 'Subsea templates',
      readyDate: READY,
      wellSlots: 12,
      phasing: [0.5, 0.5],
      hostId: 'pipeline',
      costs: [{ id: 'templates', line: 'subsea', cost: libraryRate('template'), basis: 'template' }],
    },
    {
      id: 'pipeline',
      name: 'Pipeline to the host',
      readyDate: READY,
      costs: [{ id: 'line', line: 'pipeline', cost: libraryRate('pipeline'), basis: 'km', quantity: 20 }],
    },
  ],
  wells: [
    {
      ...subseaWells('producer', 8, 'subseaProducer'),
      initialRateTonnesPerDay: 1000,
      declinePerYear: 0.1,
      uptime: 0.95,
    },
    subseaWells('injector', 4, 'subseaInjector'),
  ],
}

export const arcticJackUp: Example = {
  title: 'Arctic jack-up',
  kind: 'example',
  opensAt: 'structures',
  description:
    'After Urycheva (2013): from the wave load on a collared leg to the ice it can take, and the weeks that this gains.',
  datasets: [
    pechoraStation('khodovarikha', 'Khodovarikha'),
    pechoraStation('konstantinovsky', 'Mys Konstantinovsky'),
    pechoraStation('varandey', 'Varandey'),
  ],
  build(datasets) {
    const blank = parseStudy({ name: 'Arctic jack-up', economics: { valuationYear: 2013, lastYear: 2045 } })
    const campaign = (kind: string) => ({
      ...MADE_UP_FIELD,
      rigs: [
        {
          id: 'jack-up',
          availableFrom: '2015-01-01',
          daysPerWell: 60,
          dayRate: libraryRate('jackUp'),
          kind,
          structureId: 'jack-up',
          name: kind === 'arcticJackUp' ? 'Arctic jack-up' : 'Conventional jack-up',
        },
      ],
    })
    const study = parseStudy({
      ...blank,
      description:
        'After Urycheva (2013). Her design load of 2.4 MN a leg takes the added-mass coefficient for the inertia coefficient; ours is computed, and typing 2.4 MN gives her 0.54 m of ice. She dates 0.3 m of ice to 10 December, 29 November and 3 December at the three stations; ours are 7, 2 and 2 December. She lets each reading stand for the days before it, counts a blank as no frost and dates the ice only on days with a reading; we interpolate day by day. At Mys Konstantinovsky that gives less frost, and her 29 November is also a degree-day short of 0.3 m. The date of the design ice falls in a gap of 11 days, which is interpolated too. The field and its economics are made up, to show what the season is worth.',
      datasets,
      site: {
        sources: { airTemperature: 'varandey' },
        ice: { longestFilledGapDays: 11 },
        designBasis: Object.fromEntries(
          Object.entries({ ...PUBLISHED, windSpeed: 26 }).map(([key, value]) => [key, { value }]),
        ),
      },
      structures: [structureFrom('arcticJackUp', 'jack-up')],
      costRates: egorovRates(blank.economics),
      operations: { vessels: egorovVessels(blank.economics) },
      scenarios: [
        { id: 'arctic', name: 'Arctic rig (made-up field)', colour: 0, ...campaign('arcticJackUp') },
        {
          id: 'conventional',
          name: 'Conventional rig (made-up field)',
          colour: 1,
          baseId: 'arctic',
          ...campaign('conventionalJackUp'),
        },
      ],
    })
    const basis = (keys: string[]): string[] => keys.map((key) => `site.designBasis.${key}.value`)
    noteProvenance(study, 'source', 'Urycheva (2013), tables 5, 8 and 14', [
      ...basis(Object.keys(PUBLISHED)),
      'site.ice.clearance',
    ])
    noteProvenance(study, 'assumption', 'the study applies none', basis(['currentSpeed', 'windSpeed']))
    noteProvenance(study, 'assumption', 'it bridges the last gap of the record', ['site.ice.longestFilledGapDays'])
    return study
  },
}
