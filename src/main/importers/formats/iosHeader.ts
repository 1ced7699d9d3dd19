// The format of Canada's Institute of Ocean Sciences. Its header lists the channels, and gives a start and a step for times.
import { InputError } from '@shared/errors'
import { type Grid, gridOfRows } from '../grid'
import { checkLimit } from '../limits'
import { StampReader } from '../time/stamps'

/** What the five numbers of TIME INCREMENT count. */
const STEP_MS = [86_400_000, 3_600_000, 60_000, 1000, 1]

const wordsOf = (line: string): string[] =>
  (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'|'$/g, '').trim())

function tableIn(header: string[], name: string): string[][] {
  const from = header.findIndex((line) => line.trim() === `$TABLE: ${name}`)
  const to = header.findIndex((line, i) => i > from && line.trim() === '$END')
  return from < 0 ? [] : header.slice(from + 1, to).flatMap((line) => (/^\s*\d/.test(line) ? [wordsOf(line)] : []))
}

const itemIn = (header: string[], name: string): string =>
  header
    .find((line) => line.trim().startsWith(name) && /^\s*:/.test(line.trim().slice(name.length)))
    ?.replace(/^[^:]*:|!.*/g, '')
    .trim() ?? ''

/** Values can touch, as in "-99.9-99.99", so the widths part them wherever the header has those. */
function splitterOf(details: string[][]): (line: string) => string[] {
  const widths = details.map(([, , , width, format = '']) => Number(width || /^[FEI](\d+)/i.exec(format)?.[1]))
  const total = widths.reduce((sum, width) => sum + width, 0)
  return (line) => {
    const words = wordsOf(line)
    if (words.length === widths.length || !(line.trimEnd().length <= total)) return words
    let end = 0
    return widths.map((width) => {
      end += width
      return line.slice(end - width, end).trim()
    })
  }
}

export function iosGrid(text: string): Grid {
  const lines = text.trimEnd().split(/\r?\n/)
  checkLimit('lines', lines.length)
  const firstRow = lines.findIndex((line) => line.startsWith('*END OF HEADER')) + 1
  const header = lines.slice(0, firstRow)
  const [channels, details] = [tableIn(header, 'CHANNELS'), tableIn(header, 'CHANNEL DETAIL')]
  checkLimit('columns', channels.length)
  const [rows, promised] = [lines.length - firstRow, Number(itemIn(header, 'NUMBER OF RECORDS'))]
  // With a line lost, every later reading would get the wrong time.
  if (promised > 0 && rows !== promised)
    throw new InputError(`It is cut off or damaged: its header promises ${promised} records, and it has ${rows}.`)

  const start = new StampReader().read(itemIn(header, 'START TIME').replace(/^[A-Z]+\s+/, ''))
  const step = wordsOf(itemIn(header, 'TIME INCREMENT')).reduce((sum, count, i) => sum + Number(count) * STEP_MS[i], 0)
  const isStepped = step > 0 && start + rows * step < 8e15 && !channels.some(([, name]) => /^date$/i.test(name))
  const split = splitterOf(details)
  const cells = (row: number): string[] => [
    ...(isStepped ? [new Date(start + row * step).toISOString().slice(0, 19)] : []),
    ...split(lines[firstRow + row]).map((cell, i) =>
      details[i]?.[1] && Number(cell) === Number(details[i][1]) ? '' : cell,
    ),
  ]
  // These are instruments in the water, so a bare speed is the current's and a bare temperature the sea's.
  const columns = channels.map(([, name = '', unit = '']) => {
    const subject = /^(speed|direction)(?!.*(sound|wind))/i.test(name)
      ? 'current'
      : /^temperature(?!.*air)/i.test(name)
        ? 'sea water'
        : ''
    return { name, remarks: [subject, unit].filter(Boolean) }
  })
  const station = itemIn(header, 'STATION')
  return {
    ...gridOfRows('IOS header', '', rows, cells),
    lineNumber: (row) => firstRow + row + 1,
    described: {
      columns: isStepped ? [{ name: 'Start time and increment' }, ...columns] : columns,
      notes: station ? [`Station: ${station}`] : [],
    },
  }
}
