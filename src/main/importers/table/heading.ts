import type { FileUnit } from '@shared/variables'

export interface Heading {
  column: number
  /** As the user sees and names it; a repeated name gets #2, #3. */
  label: string
  /** As the file has it, without a unit in brackets. */
  code: string
  /** The name in lower-case words, without its unit. */
  words: string
  /** What other rows and legends say of the column. */
  remarks: string[]
  /** The same in lower-case words, without units. */
  context: string
  /** The unit as written, and what that means if it is known. */
  unitText: string
  unit: FileUnit | null
  isUnnamed: boolean
  /** It is known to hold no value at all. */
  isEmpty?: boolean
}
