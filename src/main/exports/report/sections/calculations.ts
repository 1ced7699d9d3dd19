import type { Figure, Method } from '@shared/figure'
import { formatValue, labelWithUnit } from '@shared/format'
import { isFeasible } from '@shared/results/scenario'
import { outputsOf } from '@shared/results/structure'
import { type Cell, muted, type TableSpec } from '@shared/views/table'
import { type Block, type Blocks, heading, inMillions, shown } from '../blocks'
import type { Dossier } from '../dossier'
import { figuresIn } from '../figures'
import { withValues } from '../symbols'

const MOST_ABREAST = 4

/** One working of a method: the same inputs can give several results. */
interface Case {
  name: string
  method: Method
  results: Figure[]
}

function casesOf(subject: string, figures: Figure[]): Case[] {
  const computed = figures.filter(({ method, value, instead }) => method && (value !== null || instead))
  return [...Map.groupBy(computed, ({ method, inputs }) => JSON.stringify([method?.formula, inputs])).values()].map(
    (same) => {
      // A result that is repeated under another name, as a headline is, is shown once.
      const results = [...new Map(same.map((figure) => [figure.value, figure])).values()].map((figure, i, all) =>
        all.findIndex(({ label }) => label === figure.label) < i
          ? { ...figure, label: labelWithUnit(figure.label, figure.unit) }
          : figure,
      )
      return { name: subject || results[0].label, method: results[0].method as Method, results }
    },
  )
}

/** A row's label and values. A unit that several values share is named once, in the label. */
function inUnit(label: string, entries: ({ value: number | string; unit: string } | undefined)[]): string[] {
  const units = entries.flatMap((entry) => (entry ? inMillions(entry.value, entry.unit) : []))
  const isShared = units.length > 1 && new Set(units).size === 1
  return [
    isShared ? labelWithUnit(label, units[0]) : label,
    ...entries.map((entry) => {
      if (!entry) return '–'
      return isShared && typeof entry.value === 'number'
        ? formatValue(entry.value, units[0], 4)
        : shown(entry.value, entry.unit)
    }),
  ]
}

function valuesTable(cases: Case[], title: string): TableSpec {
  const inputs = cases.map(({ results }) => results[0].inputs)
  // A case can list a label twice, as with two cost items of one line.
  const keyed = inputs.map(
    (list) =>
      new Map(
        list.map((input, i) => [
          `${input.label} ${list.slice(0, i).filter(({ label }) => label === input.label).length}`,
          input,
        ]),
      ),
  )
  const inputRows = [...new Map(keyed.flatMap((entries) => [...entries]))].map(([key, { label }]): Cell[] => {
    const found = keyed.map((entries) => entries.get(key))
    return [...inUnit(label, found), muted([...new Set(found.flatMap((input) => input?.origin ?? []))].join('; '))]
  })
  const nameOf = ({ name }: Case, { label }: Figure): string => (cases.length > 1 && label === name ? 'Result' : label)
  const labels = new Set(cases.flatMap((each) => each.results.map((result) => nameOf(each, result))))
  const resultRows = [...labels].map((label): Cell[] => {
    const found = cases.map((each) => each.results.find((result) => nameOf(each, result) === label))
    const cells = inUnit(
      label,
      found.map((result) => result && { ...result, value: result.value ?? result.instead ?? '' }),
    )
    return [...cells.map((text): Cell => ({ text, tone: 'strong' })), '']
  })
  return {
    title,
    headers: ['', ...cases.map(({ name }) => (cases.length > 1 ? name : 'Value')), 'From'],
    rows: [...inputRows, ...resultRows],
  }
}

/** A sheet for each formula, with its cases side by side. */
function sheets(cases: Case[]): Block[] {
  return [
    ...Map.groupBy(cases, ({ method, name, results }) =>
      [method.formula, method.source, name === results[0].label ? '' : results[0].label].join(),
    ).values(),
  ].flatMap((all) =>
    [...Map.groupBy(all, (_, i) => Math.floor(i / MOST_ABREAST)).values()].map((some): Block => {
      const { formula, source, title: first } = some[0].method
      const title = some.every(({ method }) => method.title === first) ? first : first.split(',')[0]
      const workings = some.flatMap(({ name, results }) => {
        const tex = withValues(results[0])
        return tex ? [{ name: some.length > 1 ? name : '', tex }] : []
      })
      const isAlike = workings.length === some.length && workings.every(({ tex }) => tex === workings[0].tex)
      return {
        kind: 'sheet',
        sheet: {
          title,
          formula,
          source,
          workings: isAlike ? [{ ...workings[0], name: '' }] : workings,
          table: valuesTable(some, title),
        },
      }
    }),
  )
}

export function calculationsSection({ study, results, operations }: Dossier): Blocks {
  const part = (title: string, cases: Case[]): Blocks => cases.length > 0 && [heading(title), sheets(cases)]
  return [
    part('Design basis', casesOf('', Object.values(results.designBasis))),
    results.structures.map((result) =>
      part(result.name, casesOf('', [...result.steps, ...outputsOf(result).slice(1)])),
    ),
    part('Operations', [
      ...(operations.areTypical ? [] : operations.rigs.flatMap(({ name, planned }) => casesOf(name, [planned]))),
      ...operations.vessels.vessels.flatMap((vessel) => casesOf(vessel.name, figuresIn(vessel))),
      ...operations.protection.flatMap(({ name, result }) => casesOf(name, figuresIn(result))),
    ]),
    part(
      'Lines and tankers',
      results.scenarios.flatMap(({ name, layout }, i) =>
        layout && study.scenarios[i].baseId === null
          ? [
              ...layout.lines.flatMap(
                ({ name: line, figures: { bore, inletPressure, wall, arrivalTemperature, trenchDepth } }) =>
                  casesOf(results.scenarios.length > 1 ? `${line} (${name})` : line, [
                    bore,
                    inletPressure,
                    wall,
                    arrivalTemperature,
                    trenchDepth,
                  ]),
              ),
              ...layout.exports.flatMap(({ figures }) => casesOf(name, [figures.iceClass, figures.lost])),
            ]
          : [],
      ),
    ),
    part(
      'Scenarios',
      results.scenarios.flatMap((result) =>
        isFeasible(result)
          ? [
              ...casesOf(result.name, Object.values(result.figures)),
              ...result.wells.flatMap((well) => casesOf(result.name, figuresIn(well))),
            ]
          : [],
      ),
    ),
  ]
}
