import { egorovRates } from '@shared/study/egorovRates'
import { egorovVessels, TEMPLATE_INSTALLATION } from '@shared/study/operationPresets'
import { noteProvenance } from '@shared/study/provenance'
import { type Blocks, guessedInputsOf, type ScenarioInput, STARTERS, starterParts } from '@shared/study/starters'
import { parseStudy, type Study } from '@shared/study/study'
import { TAX_PRESETS } from '@shared/study/taxPresets'
import type { Example } from './example'

/** A study with nothing in it but the libraries of costs and vessels, valued from this year. */
export function blankStudy(name: string): Study {
  const valuationYear = new Date().getFullYear()
  const study = parseStudy({ name, economics: { valuationYear, lastYear: valuationYear + 35 } })
  return parseStudy({
    ...study,
    costRates: egorovRates(study.economics),
    operations: { vessels: egorovVessels(study.economics) },
  })
}

type Pair = (blocks: Blocks) => [Omit<ScenarioInput, 'id'>, Omit<ScenarioInput, 'id'>]

/** A made-up site in first-year ice, with all that a facility is sized for. */
const SITE = {
  waterDepth: 50,
  tidalRange: 1,
  stormSurge: 1,
  currentSpeed: 0.8,
  significantWaveHeight: 6,
  peakPeriod: 11,
  windSpeed: 35,
  iceThickness: 1.5,
  iceCompressiveStrength: 1.5e6,
  iceFlexuralStrength: 0.5e6,
  iceStrengthCoefficient: 2.8e6,
  consolidatedLayer: 3,
  keelDepth: 15,
}
const HOST = {
  id: 'host',
  name: 'Existing host',
  place: { distanceKm: 20, bearingDeg: 90 },
  tariff: { amount: 6, currency: 'main' },
}
const FIRST_ICE = '11-01'
/** What the estimate's fixed OPEX leaves: chemicals, fuel and the like. */
const VARIABLE_OPEX = 3

/** With the estimate's own spread, this is enough for a first Monte Carlo run to mean something. */
function uncertainOilPrice({ economics: { oilPrice, currency } }: Study) {
  const base = oilPrice.amount
  return {
    id: 'oilPrice',
    distribution: { distribution: 'triangular', min: 0.6 * base, mode: base, max: 1.4 * base },
    typedAbout: { base, unit: `${currency}/bbl`, isShare: false },
  }
}

/** Two estimated scenarios that compare at once, on a made-up site and a reservoir of so many million m³. */
function template(title: string, description: string, reserves: number, pair: Pair): Example {
  return {
    title,
    description,
    kind: 'template',
    opensAt: 'scenarios',
    datasets: [],
    build() {
      const blank = blankStudy(title)
      const rows = Object.entries(SITE).map(([key, value]) => [key, { value }])
      const setting = parseStudy({
        ...blank,
        field: {
          hosts: [HOST],
          reservoirs: [{ id: 'reservoir', name: 'Reservoir', recoverable: { middle: reserves * 1e6 } }],
        },
        site: { designBasis: { ...Object.fromEntries(rows), firstIce: FIRST_ICE } },
        operations: {
          ...blank.operations,
          plans: [TEMPLATE_INSTALLATION],
          installation: { operationId: TEMPLATE_INSTALLATION.id },
        },
        uncertainty: { inputs: [uncertainOilPrice(blank)] },
        economics: {
          ...blank.economics,
          opexPerBarrel: { amount: VARIABLE_OPEX, currency: 'main' },
          tax: TAX_PRESETS.royaltyAndProfit,
        },
      })
      const scenarios = pair(starterParts(setting)).map((scenario, colour) => ({
        ...scenario,
        colour,
        id: 'ab'[colour],
      }))
      const study = parseStudy({ ...setting, scenarios })
      noteProvenance(study, 'assumption', "the template's, to be replaced", [
        ...scenarios.flatMap(guessedInputsOf),
        ...Object.keys(SITE).map((key) => `site.designBasis.${key}.value`),
        'site.designBasis.firstIce',
        'field.reservoirs.reservoir.recoverable.middle',
        'field.hosts.host.place.distanceKm',
        'field.hosts.host.tariff',
        'uncertainty.inputs.oilPrice.distribution',
        'economics.oilPrice',
        'economics.opexPerBarrel',
        'economics.discountRate',
      ])
      return study
    },
  }
}

export const platformTemplate = template(
  'Platform',
  'One gravity platform, with one rig or with two.',
  120,
  (blocks) => {
    const parts = STARTERS.platform.parts(blocks)
    return [
      { name: 'A: One rig', ...parts },
      {
        name: 'B: Two rigs',
        ...parts,
        baseId: 'a',
        rigs: [...parts.rigs, blocks.platformRig('rig-2', 'Second rig', 'platform')],
      },
    ]
  },
)

export const tieBackTemplate = template(
  'Subsea tie-back',
  "Subsea wells tied back to someone else's host for a tariff, against a platform of your own.",
  20,
  (blocks) => {
    const [parts, platform] = [STARTERS.tieBack.parts(blocks), STARTERS.platform.parts(blocks)]
    // The same wells on both sides, so that only the concepts differ.
    const wells = platform.wells.map((group, i) => ({ ...group, count: parts.wells[i].count }))
    return [
      { name: 'A: Tie-back', ...parts },
      { name: 'B: Own platform', ...platform, wells },
    ]
  },
)

export const jackUpTemplate = template(
  'Jack-up campaign',
  'Subsea wells drilled by an Arctic jack-up, or by a conventional one with a shorter season.',
  20,
  (blocks) => {
    const parts = STARTERS.tieBack.parts(blocks)
    return [
      { name: 'A: Arctic jack-up', ...parts },
      {
        name: 'B: Conventional jack-up',
        ...parts,
        baseId: 'a',
        rigs: [{ ...parts.rigs[0], kind: 'conventionalJackUp' }],
      },
    ]
  },
)
