import { inDollarsOf2024, MONEY_YEAR } from './moneyYear'

/** The recent Brent price, in dollars of 2024, of the market in which the library's rates hold. */
export const REFERENCE_BRENT = 80

export const RATE_GROUPS = {
  platforms: 'Topsides and substructures',
  floaters: 'Floaters and ships',
  subsea: 'Subsea and lines',
  wells: 'Wells and rigs',
  operation: 'Operation and abandonment',
  allowances: 'Allowances and Arctic factors',
}

export interface LibraryRate {
  name: string
  group: keyof typeof RATE_GROUPS
  /** Dollars of 2024, or a plain share where `per` is "fraction". */
  value: number
  per: string
  /** The year of the source's money. */
  year: number
  source: string
  /** No publication gives it. */
  isAssumed: boolean
}

type Priced = Pick<LibraryRate, 'value' | 'year' | 'source' | 'isAssumed'>

/** In dollars of the source's year. */
const published = (dollars: number, year: number, source: string): Priced => ({
  value: Number(inDollarsOf2024(dollars, year).toPrecision(3)),
  year,
  source,
  isAssumed: false,
})
const assumed = (value: number, why = 'No published figure was found'): Priced => ({
  value,
  year: MONEY_YEAR,
  source: why,
  isAssumed: true,
})
const ratesOf =
  (group: LibraryRate['group']) =>
  (name: string, per: string, priced: Priced): LibraryRate => ({ name, group, per, ...priced })

const [platforms, floaters, subsea, wells, operation, allowances] = (
  ['platforms', 'floaters', 'subsea', 'wells', 'operation', 'allowances'] as const
).map(ratesOf)

const NOK_PER_DOLLAR_2018 = 8.13
const DOLLARS_PER_POUND_2020 = 1.28
const neqSim = (dollars: number, what: string): Priced =>
  published(dollars, MONEY_YEAR, `Equinor's NeqSim, ${what}. It states no money year, so 2024 is taken`)
const decommissioning = (pounds: number, what: string): Priced =>
  published(pounds * DOLLARS_PER_POUND_2020, 2020, `Decommissioning Insight 2020, UK North Sea: ${what}`)
const ARCTIC = 'No offshore Arctic factor was found in print. It applies in full from 240 days of ice a year'

/** The rates that price an estimate, for Norway in a market of 80 dollars a barrel. */
export const COST_LIBRARY = {
  topside: platforms(
    'Topside, engineered and built',
    't',
    published(
      51_500,
      2018,
      'The geometric mean of two contracts of about NOK 8 billion: Johan Sverdrup P2 (25 000 t, 2018) and Edvard Grieg (22 000 t, 2012)',
    ),
  ),
  landPlant: platforms(
    'Plant on land or on an island',
    't',
    assumed(48_000, 'Three quarters of the rate of a topside'),
  ),
  hostModules: platforms(
    'Modules on an existing host, installed',
    't',
    published(3.4e9 / NOK_PER_DOLLAR_2018 / 5000, 2018, 'NS Energy: NOK 3.4 billion for a module of 5000 t'),
  ),
  jacket: platforms(
    'Jacket and piles',
    't',
    published(
      0.9e9 / NOK_PER_DOLLAR_2018 / 12_300,
      2018,
      'Equinor: NOK 0.9 billion for the 12 300 t of Johan Sverdrup P2',
    ),
  ),
  concrete: platforms('Reinforced concrete, outfitted', 'm³', assumed(9000)),
  ballast: platforms('Solid ballast, placed', 't', assumed(40)),
  dock: platforms('Dry dock and casting site', 'base', assumed(150e6)),
  fill: platforms('Island fill, placed', 'm³', assumed(90)),
  slopeProtection: platforms('Slope protection', 'm²', assumed(2000)),
  terminalSite: platforms('Site and jetty of a terminal', 'terminal', assumed(250e6)),
  reception: platforms('Slug catcher, glycol plant and power for a well stream', 'terminal', assumed(500e6)),
  tanks: platforms('Storage tanks on land', 'm³', assumed(500)),
  marineSpread: platforms('Mobilising for tow-out or installation', 'facility', assumed(30e6)),
  installation: platforms('Transport, installation and hook-up', 't', assumed(6000)),

  shipHull: floaters(
    'Ship-shaped hull',
    't',
    assumed(
      11_000,
      "Johan Castberg's hull and quarters were let for 490 million USD in 2017. Their weight is our estimate",
    ),
  ),
  semiHull: floaters('Semi-submersible hull', 't', assumed(14_000)),
  mooring: floaters('Mooring line and anchors, installed', 'km', assumed(4e6)),
  turret: floaters('Turret and swivel', 'turret', assumed(200e6)),
  disconnection: floaters('Disconnection of mooring and risers in ice', 'floater', assumed(400e6)),
  loading: floaters('Offshore loading system', 'system', assumed(80e6)),
  tanker: floaters(
    'Shuttle tanker of 110 000 dwt, ice-strengthened',
    'ship',
    published(79e6, 2022, 'MarineLink: 158 million USD for two Aframax tankers'),
  ),
  arcticTanker: floaters(
    'Arc7 shuttle tanker of 42 000 dwt',
    'ship',
    published(440e6 / 3, 2014, 'Samsung Heavy Industries: 440 million USD for three'),
  ),

  tree: subsea('Subsea tree and controls, installed', 'tree', neqSim(17.5e6, 'a tree for 10 000 psi')),
  template: subsea(
    'Template and manifold, installed',
    'slot',
    assumed(10e6, "Between NeqSim's bare manifold (1.3 million USD a slot) and Egorov's template (37 million)"),
  ),
  umbilical: subsea(
    'Umbilical',
    'km',
    published(74.5e6 / 60, 2009, 'MarineLink: 74.5 million USD for about 60 km at Vega and Troll, supply only'),
  ),
  riser: subsea('Riser, installed', 'km', assumed(12e6)),
  linePipe: subsea(
    'Line pipe, coated',
    't',
    assumed(2000, "With laying, it gives Polarled's 754 million USD for 482 km of 36 inches"),
  ),
  laying: subsea(
    'Laying',
    'km',
    assumed(0.65e6, "With line pipe, it gives Polarled's 754 million USD for 482 km of 36 inches"),
  ),
  tieIns: subsea(
    'Mobilisation and tie-ins of a line',
    'line',
    assumed(25e6, "It brings a 20 km flowline to Kaiser's (2016) mean of 3.1 million USD a mile"),
  ),
  insulation: subsea('Insulation', 'km', assumed(0.4e6)),
  pipeInPipe: subsea('Outer pipe and its insulation', 'km', assumed(1.2e6)),
  heating: subsea('Electric heating', 'km', assumed(1e6)),
  inhibitor: subsea('Inhibitor line', 'km', assumed(0.25e6)),
  trenching: subsea('Trenching and backfill', 'm³', assumed(40)),
  cover: subsea('Cover against ice keels', 'template', assumed(15e6)),
  boosting: subsea('Subsea pumps or compressors', 'MW', assumed(35e6)),

  floatingRig: wells(
    'Floating rig',
    'day',
    published(410_000, 2024, 'JPT, World Oil and Westwood: harsh-environment semi-submersibles in Norway'),
  ),
  jackUp: wells('Harsh-environment jack-up', 'day', assumed(280_000)),
  arcticJackUp: wells('Arctic jack-up', 'day', assumed(380_000)),
  platformRig: wells('Crew and upkeep of a platform rig', 'day', assumed(120_000)),
  subseaServices: wells(
    'Services and vessels of a mobile rig',
    'day',
    assumed(380_000, "With the rig, it gives NeqSim's 80 million USD a subsea well"),
  ),
  platformServices: wells(
    'Services of a platform rig',
    'day',
    assumed(260_000, "With the rig, it gives NeqSim's 40 million USD a platform well"),
  ),
  casing: wells('Casing, cement and mud', 'm', assumed(1500)),
  producerCompletion: wells('Completion of a producer', 'well', neqSim(5.5e6, 'drilling costs')),
  injectorCompletion: wells('Completion of an injector', 'well', neqSim(4e6, 'drilling costs')),
  rigMove: wells('Mobilising a mobile rig', 'season', assumed(15e6)),

  crew: operation('Crew, catering and shore support', 'bed a year', assumed(500_000)),
  logistics: operation('Supply vessels and helicopters', 'platform a year', assumed(15e6)),
  dryWellUpkeep: operation('Upkeep of a well under a platform rig', 'well a year', assumed(0.8e6)),
  subseaWellUpkeep: operation('Upkeep of a well that needs a mobile rig', 'well a year', assumed(2e6)),
  shipRunning: operation('Crew, fuel and upkeep of a tanker', 'ship a year', assumed(10e6)),
  icebreaker: operation(
    'Icebreaker on charter',
    'day',
    published(86_000, 2014, 'Maritime Professional: 36.5 million USD for two seasons of about seven months'),
  ),
  processingTariff: operation(
    "A host's tariff for processing and export",
    'boe',
    assumed(12, "Half is a fee, and half a share of the host's running costs, which follows the market"),
  ),
  transportTariff: operation('Tariff for export from a host or a terminal', 'boe', assumed(2)),
  dryWellPlugging: operation('Plugging a platform well', 'well', decommissioning(3e6, 'under £3 million')),
  subseaWellPlugging: operation('Plugging a subsea well', 'well', decommissioning(8.1e6, '£8.1 million')),
  removal: operation('Removing a topside or a jacket', 't', decommissioning(2190, '£2190 a tonne')),

  ownersCosts: allowances(
    'Management, studies and insurance',
    'fraction',
    assumed(0.15, 'NeqSim adds 12 to 18% for engineering and management'),
  ),
  maintenance: allowances(
    'Yearly maintenance and insurance',
    'fraction',
    assumed(0.02, 'With crew and logistics, it gives the 2.3 to 4.9% of CAPEX of the plans for Hebron and Terra Nova'),
  ),
  clearing: allowances(
    'Decommissioning of other facilities',
    'fraction',
    assumed(0.1, "The US Energy Information Administration's NEMS takes 10% of a platform's cost"),
  ),
  arcticFabrication: allowances('Arctic premium on fabrication', 'fraction', assumed(0.1, ARCTIC)),
  arcticMarine: allowances('Arctic premium on marine operations', 'fraction', assumed(0.6, ARCTIC)),
  arcticDrilling: allowances('Arctic premium on drilling', 'fraction', assumed(0.3, ARCTIC)),
  winterHire: allowances(
    'Share of the ice season for which a mobile rig is paid',
    'fraction',
    assumed(0.35, 'Its voyages to and from the ice, and its idle time. It is added to the mobilisation of each season'),
  ),
  arcticOperation: allowances('Arctic premium on OPEX', 'fraction', assumed(0.3, ARCTIC)),
} satisfies Record<string, LibraryRate>

export type RateId = keyof typeof COST_LIBRARY

const PER_SI_UNIT: Record<string, number> = { t: 1e-3, km: 1e-3, MW: 1e-6 }

/** Turns a size in SI into what the rate is for: kilograms into tonnes. */
export const quantityScale = (id: RateId): number => PER_SI_UNIT[COST_LIBRARY[id].per] ?? 1

export const rateUnit = (id: RateId): string =>
  COST_LIBRARY[id].per === 'fraction' ? 'fraction' : `USD/${COST_LIBRARY[id].per}`

export function rateOrigin(id: RateId): string {
  const { isAssumed, source, year } = COST_LIBRARY[id]
  return isAssumed
    ? `Assumed: ${source}`
    : `${source}. Money of ${year}${year === MONEY_YEAR ? '' : `, brought to ${MONEY_YEAR}`}`
}
