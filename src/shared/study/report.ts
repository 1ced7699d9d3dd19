import { z } from 'zod'
import { calendarDate, keysOf, prose, toggle } from '../fields'

/** In the order of the report. */
export const SECTIONS = {
  summary: 'Summary',
  field: 'The field',
  site: 'Design basis',
  structures: 'Structures',
  operations: 'Operations',
  screening: 'Screening',
  scenarios: 'Scenarios',
  comparison: 'Comparison',
  uncertainty: 'Uncertainty',
  assumptions: 'Assumptions, overrides and warnings',
  calculations: 'Calculation sheets',
}
export type SectionKey = keyof typeof SECTIONS
export const SECTION_KEYS = keysOf(SECTIONS)

export const EXPORT_FORMATS = { pdf: 'PDF', html: 'HTML', xlsx: 'Workbook' }
export type ExportFormat = keyof typeof EXPORT_FORMATS

const line = (label: string): z.ZodDefault<z.ZodString> =>
  z.string().trim().max(200, `${label} has at most 200 characters.`).meta({ label, unit: '' }).default('')

const sectionSchema = z.strictObject({ included: toggle('Included').default(true), text: prose }).prefault({})

export const reportSchema = z.strictObject({
  client: line('Client'),
  author: line('Author'),
  revision: line('Revision'),
  /** Left empty, it is the day of the export. */
  date: calendarDate('Date').nullable().default(null),
  /** Takes the place of the recommendation that follows from the NPVs. */
  recommendation: prose,
  sections: z
    .strictObject(
      Object.fromEntries(SECTION_KEYS.map((key) => [key, sectionSchema])) as Record<SectionKey, typeof sectionSchema>,
    )
    .prefault({}),
})
