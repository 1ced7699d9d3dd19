import { cellText } from '@shared/views/table'
import type { Block } from '../blocks'

/**
 * Returns a filter for the blocks of a report, in their order, that drops each finding after its first time.
 * `known` has each warning with all that it concerns, which an appendix adds to it.
 */
export function sayingOnce(
  known: [message: string, subjects: string][],
): (block: Block, inAppendix: boolean) => Block[] {
  const said = new Set<string>()
  const longestFirst = known.toSorted(([a], [b]) => b.length - a.length)
  // A section may put the name of its subject before a warning.
  const entryOf = (text: string): [string, string] =>
    longestFirst.find(([message]) => text.endsWith(message)) ?? [text, '']
  function isNew(text: string): boolean {
    const [message] = entryOf(text)
    return said.size < said.add(message).size
  }
  return (block, inAppendix) => {
    if (block.kind === 'warnings') {
      const items = block.items.filter(isNew).map((item) => {
        const [, subjects] = entryOf(item)
        return inAppendix && subjects.includes('; ') ? `${item} (It concerns: ${subjects}.)` : item
      })
      return items.length > 0 ? [{ ...block, items }] : []
    }
    if (block.kind === 'table' && block.hasFindings) {
      const rows = block.table.rows.filter(([first]) => isNew(cellText(first)))
      const note =
        rows.length < block.table.rows.length ? 'Those that the report has already given are not repeated.' : undefined
      return rows.length > 0 ? [{ ...block, table: { ...block.table, rows, note } }] : []
    }
    return 'isFinding' in block && block.isFinding && !isNew(block.text) ? [] : [block]
  }
}
