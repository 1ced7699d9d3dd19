import type { CellObject } from 'write-excel-file/node'
import type { Look } from './sheet'

const NAVY = '#1F3A5F'
const GREY = '#595959'
export const FONT = { fontFamily: 'Calibri', fontSize: 10 }
export const ALERT = { textColor: '#B3261E', fontWeight: 'bold' } as const

/** Blue on yellow for inputs and black for formulas, as financial models have it. */
export const LOOKS: Record<Look, CellObject> = {
  title: { fontSize: 15, fontWeight: 'bold', textColor: NAVY },
  lead: { fontSize: 11, fontWeight: 'bold' },
  note: { textColor: GREY, fontStyle: 'italic' },
  header: { fontWeight: 'bold', textColor: '#FFFFFF', backgroundColor: NAVY },
  section: { fontWeight: 'bold', textColor: NAVY, backgroundColor: '#DCE6F1' },
  plain: {},
  muted: { textColor: GREY },
  total: { fontWeight: 'bold', topBorderStyle: 'thin', topBorderColor: '#A6A6A6' },
  alert: ALERT,
  input: { textColor: '#0000FF', backgroundColor: '#FFF9DB', borderStyle: 'thin', borderColor: '#D9D9D9' },
  fixed: { textColor: '#1E6B3A', backgroundColor: '#F2F2F2' },
}
