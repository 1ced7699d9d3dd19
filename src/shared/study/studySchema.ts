import { z } from 'zod'
import { choice, keysOf, name, prose } from '../fields'
import { UNIT_SYSTEMS } from '../units/display'
import { costBasisSchema } from './costBasis'
import { costRateSchema, economicsSchema } from './economics'
import { fieldSchema } from './field'
import { operationsSchema } from './operations'
import { reportSchema } from './report'
import { scenarioSchema } from './scenario'
import { conceptSchema, criterionSchema, screeningSchema } from './screening'
import { searchSchema } from './search'
import { simulationSchema } from './simulation'
import { datasetSchema, siteSchema } from './site'
import { structureSchema } from './structures'
import { uncertaintySchema } from './uncertainty'

/** Where a value came from. It holds only while the input still has that value. */
const provenanceSchema = z.strictObject({
  kind: z.enum(['source', 'assumption']),
  text: prose,
  value: z.json(),
})
export type Provenance = z.output<typeof provenanceSchema>

export const studySchema = z.strictObject({
  name,
  description: prose,
  /** How numbers are shown and typed. What is stored does not depend on it. */
  units: choice('Units', keysOf(UNIT_SYSTEMS)).default('metric'),
  field: fieldSchema.prefault({}),
  datasets: z.array(datasetSchema).default([]),
  site: siteSchema.prefault({}),
  structures: z.array(structureSchema).max(100).default([]),
  simulations: z.array(simulationSchema).max(200).default([]),
  operations: operationsSchema.prefault({}),
  search: searchSchema.prefault({}),
  criteria: z.array(criterionSchema).max(100).default([]),
  concepts: z.array(conceptSchema).max(200).default([]),
  screening: screeningSchema.prefault({}),
  economics: economicsSchema.prefault({}),
  uncertainty: uncertaintySchema.prefault({}),
  costBasis: costBasisSchema.prefault({}),
  costRates: z.array(costRateSchema).max(1000).default([]),
  scenarios: z.array(scenarioSchema).max(200).default([]),
  report: reportSchema.prefault({}),
  /** By the dotted path of the input. */
  provenance: z.record(z.string(), provenanceSchema).default({}),
})

/** Every input of a project. */
export type Study = z.output<typeof studySchema>
export type StudyInput = z.input<typeof studySchema>
