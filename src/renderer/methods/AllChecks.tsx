import { keysOf } from '@shared/fields'
import { countOf } from '@shared/format'
import { type CheckRow, VERDICTS, type Verdict } from '@shared/results/methods'
import { NOT_CERTIFIED, VERDICT_MEANINGS, WHOLE_STUDIES } from '@shared/views/checks'
import { type ReactNode, useState } from 'react'
import { Answer, Problem } from '../components/Notices'
import { Entry, Panel } from '../components/Panel'
import { useRoute } from '../shell/route'
import { ChecksTable } from './ChecksTable'
import type { Checks, Sheet } from './queries'
import { SimulatedChecks } from './SimulatedChecks'

function Results({ sheets, rows }: { sheets: Sheet[]; rows: CheckRow[] }): ReactNode {
  const { href } = useRoute()
  const [only, setOnly] = useState<Verdict | null>(null)
  const countFor = (verdict: Verdict): number => rows.filter((row) => row.verdict === verdict).length
  const rowsOf = (id: string | null): CheckRow[] =>
    rows.filter(({ model, verdict }) => model === id && (!only || verdict === only))
  const groups = [
    ...sheets.map(({ id, title }) => ({ title, href: href('methods', id), rows: rowsOf(id) })),
    { title: WHOLE_STUDIES, rows: rowsOf(null) },
  ].filter((group) => group.rows.length > 0)
  return (
    <>
      {countFor('disagrees') > 0 && (
        <Problem>Some values that should agree do not. Do not rely on their methods.</Problem>
      )}
      <div className="verdicts">
        {keysOf(VERDICTS).map((verdict) => (
          <button
            key={verdict}
            type="button"
            className="choice"
            aria-pressed={only === verdict}
            disabled={countFor(verdict) === 0}
            title={only === verdict ? 'Show all' : 'Show only these'}
            onClick={() => setOnly(only === verdict ? null : verdict)}
          >
            <strong>
              {VERDICTS[verdict]}: {countFor(verdict)}
            </strong>
            <span className="note">{VERDICT_MEANINGS[verdict]}</span>
          </button>
        ))}
      </div>
      <ChecksTable
        title={
          only
            ? `${VERDICTS[only]}: ${countFor(only)} of ${rows.length} checks`
            : `${rows.length} checks, computed on this computer`
        }
        groups={groups}
      />
    </>
  )
}

export function AllChecks({ sheets, checks }: { sheets: Sheet[]; checks: Checks }): ReactNode {
  const { href } = useRoute()
  const unchecked = sheets.filter((sheet) => sheet.unchecked)
  return (
    <>
      <Panel title="All checks">
        <p>
          Values from the published studies and from other programs, beside ours. Agreement shows that a formula is
          coded as others code it, not that it suits your site. {NOT_CERTIFIED}
        </p>
      </Panel>
      <Entry name={`No outside check: ${countOf(unchecked.length, 'method')} of ${sheets.length}`}>
        {unchecked.map(({ id, title, unchecked: why }) => (
          <p key={id}>
            <a href={href('methods', id)}>{title}</a>. {why}
          </p>
        ))}
      </Entry>
      <Answer to={checks}>{(rows) => <Results sheets={sheets} rows={rows} />}</Answer>
      <SimulatedChecks />
    </>
  )
}
