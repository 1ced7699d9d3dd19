import { bestOfEachHost } from '@shared/results/concepts'
import type { Brief } from '@shared/study/brief'
import { TEMPLATE_INSTALLATION } from '@shared/study/operationPresets'
import { noteProvenance } from '@shared/study/provenance'
import { criterionSchema } from '@shared/study/screening'
import type { HostKind } from '@shared/study/search'
import { parseStudy, type Study } from '@shared/study/study'
import { studyOfBrief } from '../study/concepts/brief'
import { keepConcept } from '../study/concepts/keep'
import { searchConcepts } from '../study/concepts/search'
import type { Records } from '../study/records'
import type { Example } from './example'
import { madeUpRecord } from './madeUpRecord'

/** Keeps the best concept of each of the leading kinds of host, as a user would. */
function keepLeaders(study: Study, records: Records, most: number): void {
  const leaders = bestOfEachHost(searchConcepts(study, records).concepts)
  for (const concept of leaders.slice(0, most)) keepConcept(study, records, concept)
}

const OIL_IN_ICE: Brief = {
  name: 'Oil field in ice',
  latitudeDeg: 70.2,
  longitudeDeg: 53.6,
  waterDepth: 70,
  oilM3: 90e6,
  gasM3: 7e9,
  reservoirDepth: 2900,
  shoreKm: 150,
  hostKm: 48,
  hostSpareM3PerDay: 6000,
  marketKm: 900,
}

type Judgement = [
  maturity: number,
  why: string,
  risk: string,
  likelihood: number,
  consequence: number,
  mitigation: string,
]

const JUDGEMENTS: Partial<Record<HostKind, Judgement>> = {
  gravityBase: [
    5,
    'Gravity bases stand in ice off Sakhalin and Newfoundland',
    'Tow-out misses its summer',
    3,
    4,
    'Finish the topside at the quay, a season early',
  ],
  fpso: [
    2,
    'No FPSO has yet worked through months of pack ice',
    'Ice forces a disconnection',
    4,
    3,
    'Ice management, and a turret that lets go quickly',
  ],
  subseaTieBack: [
    3,
    'Tie-backs are common, but not under ice',
    'A failure under ice waits for open water',
    4,
    3,
    'Spare wells and doubled controls',
  ],
  wellheadTieBack: [
    4,
    'Small bases stand in ice, and the host does the rest',
    'The host has less room than it promised',
    3,
    4,
    'Agree its capacity before approval',
  ],
}

/** Scores and risks that only a person can give. These are ours, to show the screens. */
function addJudgements(study: Study): void {
  const maturity = { id: 'maturity', name: 'Proven in ice', weight: 2, fromWords: 'never built', toWords: 'routine' }
  study.criteria.push(criterionSchema.parse(maturity))
  study.screening.gates.push({ id: 'spill', name: 'A spill in ice can be answered' })
  for (const concept of study.concepts) {
    const judgement = JUDGEMENTS[concept.id as HostKind]
    if (!judgement) continue
    const [value, rationale, name, likelihood, consequence, mitigation] = judgement
    concept.scores.maturity = { value, low: null, high: null, rationale }
    concept.risks.push({ id: 'main', name, likelihood, consequence, mitigation })
  }
}

export const oilInIce: Example = {
  title: 'Oil field in ice',
  kind: 'example',
  opensAt: 'overview',
  description: 'A made-up field with ten years of made-up weather, from its brief to three concepts and a verdict.',
  datasets: [madeUpRecord],
  build(datasets, records) {
    const brief = studyOfBrief(OIL_IN_ICE)
    const variables = ['airTemperature', 'windSpeed', 'significantWaveHeight', 'peakPeriod']
    const study = parseStudy({
      ...brief,
      description:
        'The field, its host and its weather are made up, to show each screen. The concepts are those that Polynya proposes.',
      datasets,
      site: { ...brief.site, sources: Object.fromEntries(variables.map((variable) => [variable, madeUpRecord.id])) },
      operations: {
        ...brief.operations,
        plans: [TEMPLATE_INSTALLATION],
        installation: { operationId: TEMPLATE_INSTALLATION.id },
      },
    })
    keepLeaders(study, records, 3)
    addJudgements(study)
    return parseStudy(study)
  },
}

const BARENTS_GAS: Brief = {
  name: 'Barents Sea gas field',
  latitudeDeg: 71.9,
  longitudeDeg: 22.4,
  waterDepth: 330,
  gasM3: 160e9,
  oilM3: 12e6,
  reservoirDepth: 2400,
  shoreKm: 140,
  significantWaveHeight: 14,
  gasPrice: 0.25,
  ice: { thickness: 0 },
}

export const barentsGas: Example = {
  title: 'Barents Sea gas field',
  kind: 'example',
  opensAt: 'screening',
  description: 'A made-up gas field in open water, 140 km from land: subsea to shore, or a floater?',
  datasets: [],
  build(_, records) {
    const study = studyOfBrief(BARENTS_GAS)
    study.description =
      'The field is made up. Its gas is priced as it leaves the land terminal, so no LNG plant or trunk line is costed.'
    study.field.landfalls[0] = { id: 'landfall', name: 'Landfall', place: { distanceKm: 140, bearingDeg: 158 } }
    noteProvenance(study, 'assumption', 'toward the coast of Finnmark', ['field.landfalls.landfall.place.bearingDeg'])
    keepLeaders(study, records, 3)
    return parseStudy(study)
  },
}
