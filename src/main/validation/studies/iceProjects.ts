import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { inDollarsOf2024 } from '@shared/study/moneyYear'

const millionBarrels = (count: number): number => count * 1e6 * CUBIC_METRES_PER_BARREL
/** At that year's mean rate of exchange. */
const canadian = (billions: number, year: number, perUsDollar: number): number =>
  inDollarsOf2024((billions * 1e9) / perUsDollar, year)

/** Pack ice comes in some springs only. Icebergs, which shaped these platforms, are not in a brief. */
const GRAND_BANKS = { significantWaveHeight: 15, shoreKm: 320, ice: { thickness: 0.7, keelDepth: 7, seasonDays: 60 } }
const PECHORA_SEA = { significantWaveHeight: 6, shoreKm: 60, ice: { thickness: 1.6, keelDepth: 16, seasonDays: 220 } }

const plan = (host: string, producers: number, injectors: number) => ({ host, producers, injectors })

/** Each as a brief, with what the press reports that it cost. `marketBrent` is that of the years before its approval. */
export const ICE_PROJECTS = [
  {
    brief: {
      name: 'Hibernia',
      waterDepth: 80,
      oilM3: millionBarrels(615),
      marketBrent: 46,
      ...GRAND_BANKS,
      only: plan('gravityBase', 36, 28),
    },
    cost: canadian(5, 1993, 1.29),
    note: 'A forecast of over 5 billion Canadian dollars in 1993. Its base is built against icebergs, and ours is not.',
  },
  {
    brief: {
      name: 'Hebron',
      waterDepth: 93,
      oilM3: millionBarrels(700),
      marketBrent: 120,
      ...GRAND_BANKS,
      only: plan('gravityBase', 32, 20),
    },
    cost: canadian(14, 2012, 1),
    note: '14 billion Canadian dollars at approval in 2012. Its base too is built against icebergs.',
  },
  {
    brief: {
      name: 'Terra Nova',
      waterDepth: 95,
      oilM3: millionBarrels(370),
      marketBrent: 38,
      ...GRAND_BANKS,
      only: plan('fpso', 14, 10),
    },
    cost: canadian(3.5, 2001, 1.55),
    note: 'About 3.5 billion Canadian dollars by 2001, with the overrun and the later wells.',
  },
  {
    brief: {
      name: 'White Rose',
      waterDepth: 120,
      oilM3: millionBarrels(230),
      marketBrent: 43,
      ...GRAND_BANKS,
      only: plan('fpso', 10, 10),
    },
    cost: canadian(2.35, 2002, 1.57),
    note: '2.35 billion Canadian dollars at approval in 2002.',
  },
  {
    brief: {
      name: 'Prirazlomnoye',
      waterDepth: 20,
      oilM3: 79e6,
      marketBrent: 43,
      ...PECHORA_SEA,
      only: plan('gravityBase', 20, 16),
    },
    cost: inDollarsOf2024(4e9, 2010),
    note: 'A forecast of about 4 billion US dollars with drilling. We take it as money of 2010, and the approval as 2002.',
  },
  {
    brief: {
      name: 'Northstar',
      waterDepth: 12,
      oilM3: millionBarrels(175),
      marketBrent: 34,
      significantWaveHeight: 4,
      shoreKm: 10,
      ice: { thickness: 1.8, keelDepth: 10, seasonDays: 280 },
      only: plan('island', 21, 8),
    },
    cost: inDollarsOf2024(400e6, 2002),
    note: '400 million US dollars in an audit of 2002. We price an island as offshore work, though one near the shore is built and drilled much as on land.',
  },
]

/** The process platform of Egorov's scenario A, with its 45 wells and its share of his reserves. */
export const DOLGINSKOYE_PLATFORM = {
  name: 'Dolginskoye',
  waterDepth: 25,
  oilM3: 190e6,
  wellRatePerDay: 1400,
  marketBrent: 65,
  ...PECHORA_SEA,
  ice: { thickness: 1.2, keelDepth: 12, seasonDays: 220 },
  only: plan('gravityBase', 31, 14),
}
