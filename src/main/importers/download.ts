import { InputError } from '@shared/errors'
import { listOf } from '@shared/format'
import { type DataFile, unpack } from './formats/archive'
import { type ReadFile, readFile } from './readFile'
import { type Reading, warn } from './reading'

const NOTES = /readme|metadat|licen[cs]e|beschreibung|\.(html?|pdf|xml|md|docx?|png|jpe?g|gif)$/i
const MOST_NAMED = 8

const holdsReadings = ({ variables, reading }: ReadFile): boolean =>
  variables.size > 0 || reading.questions.some(({ variable }) => variable)

const named = (names: string[]): string =>
  listOf([...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [])])

/** Reads one file, or the data among the members of a zip. Whatever is left out of a zip is named. */
export async function readDownload(
  file: DataFile,
  readingOf: (name: string, isOneOfSeveral: boolean) => Reading,
  onProgress: (share: number) => void,
): Promise<ReadFile[]> {
  const members = await unpack(file)
  if (members.length === 1) return [await readFile(members[0].bytes, readingOf(members[0].name, false), onProgress)]

  const likely = members.some(({ name }) => !NOTES.test(name))
    ? members.filter(({ name }) => !NOTES.test(name))
    : members
  const outcomes: (DataFile & { read?: ReadFile; fault?: InputError })[] = []
  for (const [i, member] of likely.entries()) {
    try {
      const read = await readFile(member.bytes, readingOf(member.name, true), (share) =>
        onProgress((i + share) / likely.length),
      )
      outcomes.push({ ...member, read })
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault
      outcomes.push({ ...member, fault })
    }
  }
  const data = outcomes.flatMap(({ read }) => (read && holdsReadings(read) ? read : []))
  // With no column that is known, the largest member is the likeliest, and the user names its columns.
  const largest = outcomes.reduce((a, b) => (b.bytes.length > a.bytes.length ? b : a))
  if (data.length === 0 && largest.read) data.push(largest.read)
  if (data.length === 0)
    throw new InputError(`Its largest member is ${largest.name}. ${largest.fault?.message}`, largest.fault?.field)

  const faulty = outcomes.filter(({ fault }) => fault)
  const notes = members
    .map(({ name }) => name)
    .filter(
      (name) => ![...faulty.map((each) => each.name), ...data.map(({ reading }) => reading.fileName)].includes(name),
    )
  const { reading } = data[0]
  if (notes.length > 0)
    warn(reading, 'archive-notes', `Left out of ${file.name}, as notes or other data: ${named(notes)}.`)
  for (const [cause, group] of Map.groupBy(faulty, ({ fault }) => fault?.message))
    warn(reading, 'archive-unread', `Left out of ${file.name}: ${named(group.map(({ name }) => name))}. ${cause}`)
  return data
}
