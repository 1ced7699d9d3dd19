import { Button, FileButton, Modal } from '@mantine/core'
import { formatNumber, formatQuantity } from '@shared/format'
import { seriesOf } from '@shared/views/chart'
import { COLOURS } from '@shared/views/palette'
import { type ReactNode, useState } from 'react'
import { api, type Outputs, showError, upload } from '../api/client'
import { set } from '../api/edits'
import { useProject, useProjectQuery } from '../api/project'
import { Chart } from '../components/Chart'
import { Answer, Warnings } from '../components/Notices'
import { Choice } from '../fields/Inputs'

type History = Outputs['production']['history'] & { fileName: string }

function FitDialog({
  at,
  history: { firstYear, columns, fileName },
  onClose,
}: {
  at: string
  history: History
  onClose(): void
}): ReactNode {
  const { project, apply } = useProject()
  const [label, setLabel] = useState(
    (columns.find((column) => /oil|olje|нефт|öl/i.test(column.label)) ?? columns[0]).label,
  )
  const [from, setFrom] = useState('')
  const [to, setTo] = useState('')
  const { volumes: annualVolumes, warnings: fileWarnings } =
    columns.find((column) => column.label === label) ?? columns[0]
  const [fromIndex, toIndex] = [from, to].map((index) => (index === '' ? undefined : Number(index)))
  const years = annualVolumes.map((_, i) => ({ value: String(i), label: String(firstYear + i) }))
  const fit = useProjectQuery(['decline fit', annualVolumes, fromIndex, toIndex], () =>
    api.production.fitDecline.query({ annualVolumes, fromIndex, toIndex }),
  )
  const use = async (
    { firstYearDecline, exponent }: NonNullable<typeof fit.data>['outputs'],
    warnings: number,
  ): Promise<void> => {
    const values = { declinePerYear: Number(firstYearDecline.toFixed(4)), declineExponent: Number(exponent.toFixed(2)) }
    const text = `Fitted to "${label}" of ${fileName}${warnings > 0 ? ', with a warning about the fit' : ''}`
    const changes = Object.entries(values).map(([key, value]) => set(`${at}.${key}`, value))
    await apply(() => api.study.edit.mutate({ project, changes, label: 'Fit the decline', source: text })).then(
      onClose,
      showError,
    )
  }
  return (
    <Modal opened size={760} title={`Decline fitted to ${fileName}`} onClose={onClose}>
      <div className="stack">
        <div className="row">
          <Choice
            label="Yearly volume"
            width={260}
            value={label}
            options={columns.map((column) => ({ value: column.label, label: column.label }))}
            onValue={setLabel}
          />
          <Choice
            label="Fit from"
            width={140}
            value={from}
            options={[{ value: '', label: 'The peak' }, ...years]}
            onValue={setFrom}
          />
          <Choice
            label="Fit to"
            width={140}
            value={to}
            options={[{ value: '', label: 'The end' }, ...years]}
            onValue={setTo}
          />
        </div>
        <Answer to={fit}>
          {({ outputs, warnings }) => (
            <>
              <Chart
                chart={{
                  title: 'History and fit',
                  x: { label: 'Year', kind: 'year' },
                  y: { label },
                  series: [
                    seriesOf('History', COLOURS.grey, 'bar', annualVolumes, (volume, i) => [firstYear + i, volume]),
                    seriesOf('Fit', COLOURS.red, 'line', outputs.fitted, (volume, i) => [
                      firstYear + outputs.fromIndex + i,
                      volume,
                    ]),
                  ],
                }}
              />
              <Warnings warnings={[...fileWarnings, ...warnings]} />
              <div className="row">
                <p>
                  First-year decline {formatQuantity(outputs.firstYearDecline, 'fraction')}, b ={' '}
                  {formatNumber(Math.round(100 * outputs.exponent) / 100, 2)}, R² = {formatNumber(outputs.rSquared)}.
                </p>
                <Button
                  className="push"
                  variant="filled"
                  disabled={fit.isPlaceholderData}
                  onClick={() => use(outputs, warnings.length)}
                >
                  Use this decline
                </Button>
              </div>
              <p className="note">
                Only the decline and b are taken. A field that goes on adding wells declines more slowly than one well
                does.
              </p>
            </>
          )}
        </Answer>
      </div>
    </Modal>
  )
}

export function DeclineFit({ at }: { at: string }): ReactNode {
  const { project } = useProject()
  const [history, setHistory] = useState<History | null>(null)
  const [attempts, setAttempts] = useState(0)
  async function read(file: File): Promise<void> {
    setAttempts(attempts + 1)
    const importId = await api.datasets.begin.mutate({ project })
    await upload('data', file, { importId })
    setHistory({ ...(await api.production.history.mutate({ importId })), fileName: file.name })
  }
  return (
    <>
      <FileButton
        key={attempts}
        inputProps={{ 'aria-label': 'Production history' }}
        onChange={(file) => file && read(file).catch(showError)}
      >
        {({ onClick }) => <Button onClick={onClick}>Fit the decline to a production history…</Button>}
      </FileButton>
      {history && <FitDialog at={at} history={history} onClose={() => setHistory(null)} />}
    </>
  )
}
