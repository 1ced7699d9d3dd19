import { z } from 'zod'
import { calendarDate, keysOf, prose, toggle } from '../fields'

/** In the order of the report. */
export const SECTIONS = {
  summary: 'Summary',
  field: 'The field',
  site: 'Design basis',
  screening: 'The concepts considered',
  scenarios: 'The short list',
  comparison: 'Comparison',
  uncertainty: 'Uncertainty and risks',
  basis: 'Basis, limits and references',
  structures: 'Structures',
  operations: 'Operations',
  details: 'Supporting tables and charts',
  assumptions: 'Assumptions, overrides and warnings',
  calculations: 'Calculation sheets',
}
export type SectionKey = keyof typeof SECTIONS
export const SECTION_KEYS = keysOf(SECTIONS)

const APPENDICES: SectionKey[] = ['details', 'assumptions', 'calculations']
/** A study that has no scenarios is about these, and has them in its body. */
const ENGINEERING: SectionKey[] = ['structures', 'operations']
/** Each can be longer than the body, so a report has them only when they are ticked. */
const LONG: SectionKey[] = ['details', 'calculations']

export const isAppendix = (key: SectionKey, { scenarios }: { scenarios: unknown[] }): boolean =>
  APPENDICES.includes(key) || (ENGINEERING.includes(key) && scenarios.length > 0)

export const EXPORT_FORMATS = { docx: 'Word', pdf: 'PDF', html: 'HTML', pptx: 'Slides', xlsx: 'Workbook' }
export type ExportFormat = keyof typeof EXPORT_FORMATS

export const LOGO_PREFIX = 'data:image/png;base64,'
/** In characters, which is about 300 kB of picture. */
export const LONGEST_LOGO = 400_000
/** A PNG file's signature and the start of its header, and then the rest. */
const PNG = new RegExp(`^${LOGO_PREFIX}iVBORw0KGgoAAAANSUhEUg[A-Za-z0-9+/]{22,}={0,2}$`)

const logo = z
  .string()
  .max(LONGEST_LOGO, 'The logo must be smaller than 300 kB.')
  .regex(PNG, `The logo must be a PNG picture, written as ${LOGO_PREFIX}…`)
  .meta({ label: 'Logo', unit: '' })

const line = (label: string): z.ZodDefault<z.ZodString> =>
  z.string().trim().max(200, `${label} has at most 200 characters.`).meta({ label, unit: '' }).default('')

const sectionSchema = (key: SectionKey) =>
  z.strictObject({ included: toggle('Included').default(!LONG.includes(key)), text: prose }).prefault({})

export const reportSchema = z.strictObject({
  firm: line('Firm'),
  logo: logo.nullable().default(null),
  client: line('Client'),
  author: line('Author'),
  revision: line('Revision'),
  /** Left empty, it is the day of the export. */
  date: calendarDate('Date').nullable().default(null),
  /** Takes the place of the recommendation that follows from the NPVs. */
  recommendation: prose,
  sections: z
    .strictObject(
      Object.fromEntries(SECTION_KEYS.map((key) => [key, sectionSchema(key)])) as Record<
        SectionKey,
        ReturnType<typeof sectionSchema>
      >,
    )
    .prefault({}),
})
