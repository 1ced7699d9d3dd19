import { InputError } from '@shared/errors'
import { shownUnit } from '@shared/format'
import type { InputShape } from '@shared/results/methods'
import { type Codec, numberCodec, TEXT } from '../fields/codecs'

/** Where cells are parted by tabs, semicolons or lines, a space within one parts its thousands. */
function cellsOf(text: string): string[] {
  const cells = text.replace(/[;\s]+$/, '')
  return /[;\t\n]/.test(cells) ? cells.split(/; *\n?|[\t\n]/) : cells.trim().split(/,? +/)
}

function listOf(each: Codec, split: (text: string) => string[], separator: string): Codec {
  return {
    symbol: each.symbol,
    isNumeric: false,
    holdsNumbers: each.isNumeric || each.holdsNumbers,
    show: (values) => (values as unknown[]).map(each.show).join(separator),
    read(text) {
      const parts = split(text)
      // Dropping an empty cell would move every later year or hour up by one.
      return parts.map((part, i) => {
        if (part.trim() !== '') return each.read(part)
        try {
          return each.read('')
        } catch {
          throw new InputError(parts.length === 1 ? 'Type or paste some numbers.' : `Entry ${i + 1} is empty.`)
        }
      })
    },
  }
}

function choiceCodec(options: Record<string, string>): Codec {
  return {
    ...TEXT,
    read(text) {
      const found = Object.entries(options).find((names) =>
        names.some((name) => name.toLowerCase() === text.trim().toLowerCase()),
      )
      if (!found) throw new InputError(`"${text}" is not one of: ${Object.values(options).join(', ')}.`)
      return found[0]
    },
  }
}

function filledCodec(shape: InputShape): Codec {
  if (shape.kind === 'number') return numberCodec(shownUnit(shape.unit))
  if (shape.kind === 'choice') return choiceCodec(shape.options)
  if (shape.kind !== 'list') return TEXT
  return shape.of.kind === 'list'
    ? listOf(codecOf(shape.of), (text) => text.trimEnd().split('\n'), '\n')
    : listOf(codecOf(shape.of), cellsOf, '; ')
}

/** A model's input as text and back: a list on one line, and a matrix with a line for each row. */
export function codecOf(shape: InputShape): Codec {
  const codec = filledCodec(shape)
  const empty = shape.whenEmpty === 'null' ? null : undefined
  return {
    ...codec,
    show: (value) => (value === null || value === undefined ? '' : codec.show(value)),
    read: (text) => (shape.whenEmpty && text.trim() === '' ? empty : codec.read(text)),
  }
}
