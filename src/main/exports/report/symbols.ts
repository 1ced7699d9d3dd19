import type { Figure } from '@shared/figure'
import { shown } from './blocks'

/** A word, command or letter of TeX, with its subscript. */
const TOKEN =
  /(?:\\(?:text|mathrm|begin|end)(?:\{[^{}]*\}| \w)|\\[a-zA-Z]+|\\.|[a-zA-Z])(?:_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+|\w))?/g

const asTex = (words: string): string =>
  `\\text{${words.replace(/[\\{}$&#^_%~]/g, (sign) => (sign === '%' ? '\\%' : ' '))}}`

/** Where a formula lists alternatives by name, keeps the one that the figure's inputs choose. */
function chosenPart(formula: string, { inputs }: Figure): string {
  const parts = formula.replace(/\\(begin|end)\{aligned\}|&/g, '').split(/(?:\\\\|\\qquad)?\s*\\text\{(\w+): \}/)
  const chosen = parts.findIndex(
    (name, i) => i % 2 === 1 && inputs.some(({ value }) => String(value).toLowerCase().startsWith(name.toLowerCase())),
  )
  return chosen < 0 ? formula : parts[chosen + 1]
}

/** The figure's formula with its values in place of their symbols, or null if none of them is an input. */
export function withValues(figure: Figure): string | null {
  const { method, inputs } = figure
  if (!method) return null
  const formula = method.reduced ?? chosenPart(method.formula, figure)
  const worked = formula.replace(TOKEN, (token) => {
    const input = inputs.find(({ symbol }) => symbol?.split(', ').includes(token))
    return typeof input?.value === 'number' ? `{(${asTex(shown(input.value, input.unit))})}` : token
  })
  return worked === formula ? null : worked
}

const CASES_OR_LAYOUT = /(\\begin\{cases\}.*?\\end\{cases\})|\\(?:begin|end)\{(?:aligned|gathered)\}|&|(\\\\)/gs

/** A formula's lines, to be set one by one. A list of cases stays whole. */
export const formulaLines = (tex: string): string[] =>
  tex
    .replaceAll('\n', ' ')
    .replace(CASES_OR_LAYOUT, (_, cases?: string, lineBreak?: string) => cases ?? (lineBreak ? '\n' : ''))
    .split('\n')

export const workingName = (name: string): string => `${name.replace(/: utilisation$/, '') || 'With the values'}:`
