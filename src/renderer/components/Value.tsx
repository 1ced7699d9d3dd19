import { Popover } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { type Figure, type FigureInput, isInDoubt } from '@shared/figure'
import { formatQuantity, shownUnit } from '@shared/format'
import { type Display, quantityIn, restatementOfStored } from '@shared/units/display'
import { withFewDigits } from '@shared/views/evenColumns'
import { cellText } from '@shared/views/table'
import katex from 'katex'
import { TriangleAlert } from 'lucide-react'
import { type ReactNode, useCallback, useRef, useState } from 'react'
import { api } from '../api/client'
import { useProject } from '../api/project'
import { useDisplay } from './display'
import { Problem, Warnings } from './Notices'
import { Scroll } from './Panel'

export function Formula({ tex }: { tex: string }): ReactNode {
  const draw = useCallback(
    (element: HTMLElement | null) =>
      void (element && katex.render(tex, element, { displayMode: true, throwOnError: false })),
    [tex],
  )
  return (
    <Scroll label="Formula" className="formula">
      <div ref={draw} />
    </Scroll>
  )
}

/** What the formula calls a number. */
function MathSymbol({ tex }: { tex: string | undefined }): ReactNode {
  const draw = useCallback(
    (element: HTMLElement | null) => void (element && tex && katex.render(tex, element, { throwOnError: false })),
    [tex],
  )
  return tex ? <span ref={draw} /> : null
}

/** The formula and its inputs stay in the units of the calculation, so the result is given in both. */
function resultText(value: number, { unit, label }: Figure, display: Display): string {
  const [chosen, computed] = [quantityIn(display, value, unit, label, 5), formatQuantity(value, unit, 5)]
  return chosen === computed ? computed : `${computed} (${chosen})`
}

const valueText = ({ value, unit }: FigureInput): string =>
  typeof value === 'number' ? formatQuantity(value, unit, 4) : value

function Explanation({ figure, onOpen }: { figure: Figure; onOpen(input: number): void }): ReactNode {
  const { label, value, reason, origin, method, symbol, inputs, warnings } = figure
  const display = useDisplay()
  const hasSymbols = method && inputs.some((input) => input.symbol)
  return (
    <Scroll label={`How ${label} is found`} className="scroll stack" maxHeight="min(520px, 70vh)">
      <h3>
        {label}
        {method && symbol && (
          <>
            , <MathSymbol tex={symbol} />
          </>
        )}
        {value !== null && ` = ${resultText(value, figure, display)}`}
      </h3>
      {reason && <p>{reason}</p>}
      <Warnings warnings={warnings.filter(({ isUpstream }) => !isUpstream)} />
      {warnings
        .filter(({ isUpstream }) => isUpstream)
        .map(({ message }) => (
          <p key={message} className="note">
            In the design basis: {message}
          </p>
        ))}
      {origin && <p>{origin}</p>}
      {method && (
        <div>
          <Formula tex={method.formula} />
          <p className="note">
            {method.title}. {method.source.replace(/\.$/, '')}.
          </p>
        </div>
      )}
      {inputs.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th>Input</th>
              {hasSymbols && <th>Symbol</th>}
              <th className="number">Value</th>
              <th>From</th>
            </tr>
          </thead>
          <tbody>
            {inputs.map((input, row) => (
              <tr key={row}>
                <td>{input.label}</td>
                {hasSymbols && (
                  <td>
                    <MathSymbol tex={input.symbol} />
                  </td>
                )}
                <td className="number">
                  {input.opens ? (
                    <button
                      type="button"
                      className="value"
                      aria-label={`Open ${input.label}`}
                      onClick={() => onOpen(row)}
                    >
                      {valueText(input)}
                    </button>
                  ) : (
                    valueText(input)
                  )}
                </td>
                <td className="muted">{input.origin}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Scroll>
  )
}

/** A figure's explanation, and those of its inputs, one click at a time. */
function Trace({ from }: { from: Figure }): ReactNode {
  const { project } = useProject()
  const [trail, setTrail] = useState<{ input: number; figure: Figure }[]>([])
  const [fault, setFault] = useState<string | null>(null)
  const frame = useRef<HTMLDivElement>(null)
  function show(next: typeof trail): void {
    setTrail(next)
    setFault(null)
    // The button that had the focus is about to go, and Esc must still close the explanation.
    frame.current?.focus()
  }
  function open(input: number): void {
    const { label, unit, value } = from
    const steps = [...trail.map((step) => step.input), input]
    api.view.trace.query({ project, from: { label, unit, value }, steps }).then(
      (figure) => show([...trail, { input, figure }]),
      (error) => setFault(messageOf(error)),
    )
  }
  const figures = [from, ...trail.map(({ figure }) => figure)]
  return (
    <div ref={frame} tabIndex={-1} className="stack trace">
      {trail.length > 0 && (
        <nav aria-label="The way back" className="note">
          {figures.slice(0, -1).map(({ label }, depth) => (
            <span key={depth}>
              <button type="button" className="value" onClick={() => show(trail.slice(0, depth))}>
                {label}
              </button>
              {' › '}
            </span>
          ))}
        </nav>
      )}
      {fault && <Problem>{fault}</Problem>}
      <Explanation key={trail.length} figure={figures[trail.length]} onOpen={open} />
    </div>
  )
}

interface ValueProps {
  figure: Figure
  withUnit?: boolean
  /** In place of its usual digits, where a column rounds alike. */
  shown?: string
}

/** A number that explains itself when clicked. */
export function Value({ figure, withUnit = true, shown }: ValueProps): ReactNode {
  // A table can hold hundreds of these, so the popover is built only for one that has been clicked.
  const [isOpen, setOpen] = useState<boolean | null>(null)
  const display = useDisplay()
  // A bare number belongs to a label elsewhere, and must stay in that label's unit.
  const restated = (withUnit && restatementOfStored(figure.unit, figure.label, display)) || undefined
  const button = (
    <button
      type="button"
      ref={(element) => void (isOpen === false && document.activeElement === document.body && element?.focus())}
      className={figure.value === null ? 'value muted' : 'value'}
      title={figure.reason}
      onClick={() => setOpen(!isOpen)}
    >
      {isInDoubt(figure) && <TriangleAlert size={12} role="img" aria-label="Has warnings" />}
      {shown ?? cellText(withFewDigits({ figure, withUnit, restated }))}
    </button>
  )
  if (!isOpen) return button
  return (
    <Popover
      opened
      onChange={setOpen}
      width={620}
      shadow="md"
      trapFocus
      middlewares={{ flip: true, shift: { crossAxis: true, padding: 8 } }}
      transitionProps={{ duration: 0 }}
    >
      <Popover.Target>{button}</Popover.Target>
      <Popover.Dropdown>
        <Trace key={figure.value} from={figure} />
      </Popover.Dropdown>
    </Popover>
  )
}

function Stat({ figure }: { figure: Figure }): ReactNode {
  const restated = restatementOfStored(figure.unit, figure.label, useDisplay()) ?? undefined
  return (
    <dd>
      <Value figure={figure} shown={cellText(withFewDigits({ figure, restated }))} />{' '}
      {figure.value !== null && <small>{(restated ?? shownUnit(figure.unit)).symbol}</small>}
    </dd>
  )
}

export function Stats({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <dl className="stats">
      {figures.map((figure) => (
        <div key={figure.label + figure.unit}>
          <dt>{figure.label}</dt>
          <Stat figure={figure} />
        </div>
      ))}
    </dl>
  )
}
