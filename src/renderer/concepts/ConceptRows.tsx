import { Button, Checkbox } from '@mantine/core'
import { yearOf } from '@shared/calendar'
import type { Figure } from '@shared/figure'
import { formatFixed, shownUnit } from '@shared/format'
import { bestOfEachHost, type ConceptSearch, type FeasibleConcept, isProposed } from '@shared/results/concepts'
import { restatementOf, restatementOfStored } from '@shared/units/display'
import { drawConcept } from '@shared/views/conceptSketch'
import { conceptsTable, roundingFor } from '@shared/views/concepts'
import { tableIn } from '@shared/views/restatedTable'
import { tableValues } from '@shared/views/table'
import { Check } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { api, showError } from '../api/client'
import { useProject } from '../api/project'
import { CopyMenu } from '../components/DataTable'
import { useDisplay } from '../components/display'
import { Panel, Scroll } from '../components/Panel'
import { Shapes } from '../components/Picture'
import { Value } from '../components/Value'
import { useRoute } from '../shell/route'

/** With more than this, only the best of each kind of host is shown at first. */
const MOST_SHOWN = 5
const SKETCH_WIDTH = 150

function Keep({ concept }: { concept: FeasibleConcept }): ReactNode {
  const { project, study, apply } = useProject()
  const { href } = useRoute()
  const [isKeeping, setKeeping] = useState(false)
  const { name, host, scenario, description } = concept
  const kept = study.scenarios.find((each) => each.name.startsWith(name) && each.description === description)
  if (kept)
    return (
      <Button
        component="a"
        href={href('scenarios', kept.id)}
        leftSection={<Check size={13} />}
        aria-label={`Kept: open ${name}`}
      >
        Kept
      </Button>
    )
  function keep(): void {
    setKeeping(true)
    apply(() => api.concepts.keep.mutate({ project, host, scenario }))
      .catch(showError)
      .finally(() => setKeeping(false))
  }
  return (
    <Button variant="filled" disabled={isKeeping} aria-label={`Keep ${name} as a scenario`} onClick={keep}>
      Keep
    </Button>
  )
}

/** Whole dollars a barrel, and cents a cubic metre. */
function useBreakEven({ unit, label, value }: Figure): { symbol: string; digits: string } {
  const { symbol, scale } = restatementOfStored(unit, label, useDisplay()) ?? shownUnit(unit)
  return { symbol, digits: formatFixed((value ?? 0) * scale, unit.endsWith('bbl') ? 0 : 2) }
}

function Row({
  concept,
  search,
  millions,
}: {
  concept: FeasibleConcept
  search: ConceptSearch
  millions(amount: number): string
}): ReactNode {
  const { name, figures, capexRange, warnings } = concept
  const { npv, capex, breakEven, firstProduction, recovery, co2 } = figures
  const { digits } = useBreakEven(breakEven)
  const doubts = warnings.filter(({ severity }) => severity === 'serious').map(({ message }) => message)
  const plain = (figure: typeof npv, shown: string): ReactNode => (
    <Value figure={{ ...figure, warnings: [] }} shown={figure.value === null ? undefined : shown} />
  )
  return (
    <tr>
      <td>
        <Shapes drawing={drawConcept(concept, `Sketch of ${name}`, search.hasIce, SKETCH_WIDTH)} />
      </td>
      <th scope="row">
        {name}
        {concept.id === search.robustId && concept !== search.concepts[0] && <span className="tag">Most robust</span>}
        <p className="note">{concept.description}</p>
        {doubts.length > 0 && (
          <details className="more">
            <summary>{doubts.length === 1 ? 'One finding' : `${doubts.length} findings`}</summary>
            {doubts.map((message) => (
              <p key={message} className="note">
                {message}
              </p>
            ))}
          </details>
        )}
      </th>
      <td className={concept.npv < 0 ? 'number lead bad' : 'number lead'}>{plain(npv, millions(concept.npv))}</td>
      <td className="number">
        {plain(capex, millions(concept.capex))}
        <p className="note">{capexRange.map(millions).join(' to ')}</p>
      </td>
      <td className="number">{plain(breakEven, digits)}</td>
      <td className="number">{plain(firstProduction, String(yearOf(firstProduction.value ?? 0)))}</td>
      <td className="number">{plain(recovery, `${formatFixed(100 * (recovery.value ?? 0), 0)}%`)}</td>
      <td className="number">{plain(co2, formatFixed((co2.value ?? 0) / 1e6, 1))}</td>
      <td>
        <Keep concept={concept} />
      </td>
    </tr>
  )
}

export function ConceptRows({ search }: { search: ConceptSearch }): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const proposed = search.concepts.filter(isProposed)
  const best = bestOfEachHost(proposed)
  const leaders = proposed.filter((each) => best.includes(each) || each.id === search.robustId)
  const canFold = proposed.length > MOST_SHOWN && leaders.length < proposed.length
  const display = useDisplay()
  const usual = { symbol: `million ${search.currency}`, scale: 1 }
  const { symbol: money, scale } = restatementOf(usual.symbol, '', display) ?? usual
  const rounded = roundingFor(proposed.map((concept) => ({ ...concept, capex: concept.capex * scale })))
  const millions = (amount: number): string => formatFixed(rounded(amount * scale) / 1e6, 0)
  const table = tableIn(conceptsTable(search), display)
  const breakEven = useBreakEven(proposed[0].figures.breakEven)
  const headers = [
    ['NPV', money],
    ['CAPEX and its 80% range', money],
    ['Break-even', breakEven.symbol],
    ['First production', 'year'],
    ['Recovery', 'of reserves'],
    ['CO₂', 'million t'],
  ]
  const actions = (
    <>
      {canFold && (
        <Checkbox
          label={`Show all ${proposed.length} ways`}
          checked={showsAll}
          onChange={(event) => setShowsAll(event.target.checked)}
        />
      )}
      <CopyMenu title={table.title} values={() => tableValues(table)} />
    </>
  )
  return (
    <Panel title={canFold && !showsAll ? 'The best concept for each kind of host' : table.title} actions={actions}>
      <Scroll label="Concepts">
        <table className="table concepts">
          <thead>
            <tr>
              <td />
              <th>Concept</th>
              {headers.map(([label, unit]) => (
                <th key={label} className="number">
                  {label}
                  <p className="note">{unit}</p>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {(canFold && !showsAll ? leaders : proposed).map((concept) => (
              <Row key={concept.id} concept={concept} search={search} millions={millions} />
            ))}
          </tbody>
        </table>
      </Scroll>
    </Panel>
  )
}
