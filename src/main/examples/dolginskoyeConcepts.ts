import type { StudyInput } from '@shared/study/study'

type Concepts = NonNullable<StudyInput['concepts']>

const scored = (capex: number, feasibility: number, risk: number): Concepts[number]['scores'] =>
  Object.fromEntries(
    Object.entries({ capex, feasibility, risk }).map(([id, value]) => [
      id,
      { value, rationale: 'Egorov (2018), chapter 4' },
    ]),
  )

const OWN_HOST = { substructure: 'monocone', processing: 'full', storage: 'inBase', export: 'tankers' } as const
const AT_PRIRAZLOMNAYA = {
  host: 'existingHost',
  processing: 'wellheadOnly',
  storage: 'atHost',
  export: 'pipeline',
} as const

export const concepts: Concepts = [
  {
    id: 'concept-1',
    name: '1: Subsea to Prirazlomnaya',
    description: 'Every well is subsea, tied back to the neighbouring platform.',
    blocks: { ...AT_PRIRAZLOMNAYA, drilling: 'arcticJackUp', subsea: 'tieBack' },
    scores: scored(4, 4, 5),
  },
  {
    id: 'concept-2',
    name: '2: Platform to Prirazlomnaya',
    description: 'One platform drills and produces; the neighbour processes and stores.',
    blocks: { ...AT_PRIRAZLOMNAYA, drilling: 'platformRig', substructure: 'monocone' },
    structureId: 'monocone',
    scores: scored(5, 3, 1),
  },
  {
    id: 'concept-3',
    name: '3: Platform and subsea',
    description: 'A process platform in the south, and subsea wells in the north.',
    blocks: { ...OWN_HOST, drilling: 'arcticJackUp', subsea: 'templates', host: 'ownPlatform' },
    structureId: 'monocone',
    scenarioId: 'a',
    scores: scored(2, 3, 3),
  },
  {
    id: 'concept-4',
    name: '4: Two platforms',
    description: 'A process platform and a wellhead platform, joined by a pipeline.',
    blocks: { ...OWN_HOST, drilling: 'platformRig', host: 'twoPlatforms' },
    structureId: 'monocone',
    scenarioId: 'b',
    scores: scored(3, 2, 1),
  },
  {
    id: 'concept-5',
    name: '5: Platform, subsea and gas',
    description: 'As concept 3, with the gas piped to shore.',
    blocks: {
      ...OWN_HOST,
      drilling: 'arcticJackUp',
      subsea: 'templates',
      host: 'ownPlatform',
      export: 'tankersAndGasLine',
    },
    structureId: 'monocone',
    scores: scored(2, 3, 4),
  },
]

const judged = (id: string, name: string, group: string, fromWords: string, toWords: string) => ({
  id,
  name,
  group,
  fromWords,
  toWords,
  better: 'lower' as const,
  scaleFrom: 0,
  scaleTo: 5,
})

export const criteria: StudyInput['criteria'] = [
  judged('feasibility', 'Feasibility', 'Technical', 'feasible', 'not feasible'),
  judged('risk', 'Risk', 'Technical', 'none', 'high'),
  judged('capex', 'CAPEX', 'Money', 'low', 'high'),
  { id: 'npv', name: 'NPV', group: 'Money', weight: 0, link: 'npv', scaleFrom: 750_000, scaleTo: 950_000 },
]

export const weightSets = [
  { id: 'operator', name: 'Operator', weights: { feasibility: 2, risk: 1, capex: 2, npv: 0 } },
  { id: 'regulator', name: 'Regulator', weights: { feasibility: 1, risk: 3, capex: 0, npv: 0 } },
  { id: 'lender', name: 'Lender, with NPV', weights: { feasibility: 1, risk: 1, capex: 1, npv: 2 } },
]
