import { egorovRates } from '@shared/study/egorovRates'
import { egorovVessels, TEMPLATE_INSTALLATION } from '@shared/study/operationPresets'
import { noteProvenance } from '@shared/study/provenance'
import { guessedInputsOf, type ScenarioInput, STARTERS, starterParts } from '@shared/study/starters'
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

type Pair = (blocks: ReturnType<typeof starterParts>) => [Omit<ScenarioInput, 'id'>, Omit<ScenarioInput, 'id'>]

const SEASON_DAYS = { arcticJackUp: 150, conventionalJackUp: 110, floating: 110 }

/** Enough for a first Monte Carlo run to mean something. */
function uncertainInputs({ economics }: Study) {
  const triangle = (id: string, base: number, unit: string, [low, high]: number[], isShare = false) => ({
    id,
    distribution: { distribution: 'triangular', min: low * base, mode: base, max: high * base },
    typedAbout: { base, unit, isShare },
  })
  return [
    triangle('oilPrice', economics.oilPrice.amount, `${economics.currency}/bbl`, [0.6, 1.4]),
    triangle('capex', 1, 'fraction', [0.85, 1.5], true),
  ]
}

/** Two scenarios that compare at once. The site has no record yet, so their seasons are typed, with a warning. */
function template(title: string, description: string, pair: Pair): Example {
  return {
    title,
    description,
    kind: 'template',
    opensAt: 'scenarios',
    datasets: [],
    build() {
      const blank = blankStudy(title)
      const scenarios = pair(starterParts(blank)).map((scenario, colour) => ({
        ...scenario,
        colour,
        id: 'ab'[colour],
        rigs: scenario.rigs?.map((rig) => ({
          ...rig,
          seasonDays: rig.kind === 'platform' ? null : SEASON_DAYS[rig.kind],
        })),
      }))
      const operations = {
        ...blank.operations,
        plans: [TEMPLATE_INSTALLATION],
        installation: { operationId: TEMPLATE_INSTALLATION.id },
      }
      const study = parseStudy({
        ...blank,
        scenarios,
        operations,
        uncertainty: { inputs: uncertainInputs(blank) },
        economics: { ...blank.economics, tax: TAX_PRESETS.royaltyAndProfit },
      })
      noteProvenance(study, 'assumption', "the template's, to be replaced", [
        ...scenarios.flatMap(guessedInputsOf),
        ...study.uncertainty.inputs.map(({ id }) => `uncertainty.inputs.${id}.distribution`),
        'economics.oilPrice',
        'economics.opexPerBarrel',
        'economics.discountRate',
      ])
      return study
    },
  }
}

export const platformTemplate = template('Platform', 'One gravity platform, with one rig or with two.', (blocks) => {
  const parts = STARTERS.platform.parts(blocks)
  const second = {
    ...parts.facilities[0],
    costs: [
      ...(parts.facilities[0].costs ?? []),
      { id: 'second-rig', line: 'other' as const, cost: { amount: 150e6, currency: 'main' as const } },
    ],
  }
  return [
    { name: 'A: One rig', ...parts },
    {
      name: 'B: Two rigs',
      ...parts,
      baseId: 'a',
      facilities: [second],
      rigs: [...parts.rigs, blocks.platformRig('rig-2', 'Second rig', 'platform')],
    },
  ]
})

export const tieBackTemplate = template(
  'Subsea tie-back',
  "Subsea wells tied back to someone else's host for a tariff, against a platform of your own.",
  (blocks) => {
    const parts = STARTERS.tieBack.parts(blocks)
    const facilities = parts.facilities.map((facility) =>
      facility.id === 'pipeline'
        ? { ...facility, tariffPerBarrel: { amount: 6, currency: 'main' as const } }
        : facility,
    )
    // The same wells on both sides, or the platform would win by draining a larger field.
    const platform = STARTERS.platform.parts(blocks)
    const wells = platform.wells.map((group, i) => ({ ...group, count: parts.wells[i].count }))
    return [
      { name: 'A: Tie-back', ...parts, facilities },
      { name: 'B: Own platform', ...platform, wells },
    ]
  },
)

export const jackUpTemplate = template(
  'Jack-up campaign',
  'Subsea wells drilled by an Arctic jack-up, or by a conventional one with a shorter season.',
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
