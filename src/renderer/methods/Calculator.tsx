import { Button } from '@mantine/core'
import { sameValue } from '@shared/study/paths'
import { withValue } from '@shared/withValue'
import { type ReactNode, useState } from 'react'
import { Answer } from '../components/Notices'
import { Columns, Panel } from '../components/Panel'
import { InputFields, isTable } from './InputFields'
import { MONTE_CARLO, type Sheet, useCalculation, type Values } from './queries'
import { RecordsTable } from './RecordsTable'
import { Results } from './Results'

export interface CalculatorProps {
  sheet: Sheet
  inputs: Values
  onInputs(change: (inputs: Values) => Values): void
}

/** A table with more goes below the results, across the page. */
const MOST_COLUMNS_BESIDE = 4

export function Calculator({ sheet, inputs, onInputs }: CalculatorProps): ReactNode {
  const calculation = useCalculation(sheet.id, inputs)
  // A new key also clears any text that a field has refused.
  const [resets, setResets] = useState(0)
  const isWorked = sameValue(inputs, sheet.worked.inputs)
  const isMonteCarlo = sheet.id === MONTE_CARLO
  const shapes = isMonteCarlo ? { samples: sheet.shapes.samples, seed: sheet.shapes.seed } : sheet.shapes
  const onValue = (path: string[], value: unknown): void => onInputs((now) => withValue(now, path, value))
  const tables = (wide: boolean): ReactNode =>
    Object.entries(shapes).map(
      ([key, shape]) =>
        isTable(shape) &&
        Object.keys(shape.of.fields).length > MOST_COLUMNS_BESIDE === wide && (
          <RecordsTable
            key={key}
            title={shape.label}
            shapes={shape.of.fields}
            rows={inputs[key] as Values[]}
            onRows={(change) => onInputs((now) => ({ ...now, [key]: change(now[key] as Values[]) }))}
          />
        ),
    )
  function reset(): void {
    onInputs(() => sheet.worked.inputs)
    setResets(resets + 1)
  }
  return (
    <div className="stack" key={resets}>
      <Columns>
        <div className="stack">
          <Panel
            title="Inputs"
            actions={
              <Button size="compact-xs" disabled={isWorked} onClick={reset}>
                Back to the worked example
              </Button>
            }
          >
            <p className="note">
              {isWorked || isMonteCarlo
                ? `Worked example: ${sheet.worked.name}.`
                : 'Your own inputs. They change nothing in the project, and are not saved.'}
              {isMonteCarlo && " To draw your own inputs, use any other method's Monte Carlo tab."}
            </p>
            <InputFields shapes={shapes} values={inputs} onValue={onValue} />
          </Panel>
          {tables(false)}
        </div>
        <div className="stack">
          <Answer to={calculation}>{(answer) => <Results sheet={sheet} {...answer} />}</Answer>
        </div>
      </Columns>
      {tables(true)}
    </div>
  )
}
