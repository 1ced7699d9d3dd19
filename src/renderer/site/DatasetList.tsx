import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { countOf, formatNumber } from '@shared/format'
import { BASIS_KEYS } from '@shared/study/designBasis'
import type { Dataset } from '@shared/study/site'
import { VARIABLES } from '@shared/variables'
import type { ReactNode } from 'react'
import { remove, set } from '../api/edits'
import { useProject } from '../api/project'
import { Problem } from '../components/Notices'
import { Empty, Panel, RemoveButton } from '../components/Panel'
import { Toggle } from '../fields/Inputs'

function DatasetCard({ dataset, onRemap }: { dataset: Dataset; onRemap(): void }): ReactNode {
  const { study, readings, edit } = useProject()
  const { id, name, credit } = dataset
  const { report, fileNames, damage } = readings[id]
  const discard = (): Promise<boolean> =>
    edit(
      ({ site: { sources, designBasis } }) => [
        ...keysOf(sources)
          .filter((variable) => sources[variable] === id)
          .map((variable) => remove(`site.sources.${variable}`)),
        ...BASIS_KEYS.filter((key) => designBasis[key].fit?.datasetId === id).map((key) =>
          set(`site.designBasis.${key}.fit`, null),
        ),
        remove(`datasets.${id}`),
      ],
      `Remove ${name}`,
    )
  const remover = <RemoveButton name={name} onClick={discard} />
  if (damage)
    return (
      <Panel title={name} actions={remover}>
        <Problem>{damage}</Problem>
      </Panel>
    )
  return (
    <Panel title={name} actions={remover}>
      <p className="note">
        {countOf(report.rows, 'row')}, {report.first.slice(0, 10)} to {report.last.slice(0, 10)}
        {fileNames.length > 1 && `, from ${fileNames.length} files`}. {credit && `${credit}.`}
      </p>
      <div>
        {keysOf(report.variables).map((variable) => {
          const suspect = report.variables[variable]?.suspect
          const path = `site.sources.${variable}`
          return (
            <Toggle
              key={variable}
              label={VARIABLES[variable].label + (suspect ? ` (${formatNumber(suspect)} suspect)` : '')}
              checked={study.site.sources[variable] === id}
              onValue={(isSource) =>
                edit([isSource ? set(path, id) : remove(path)], `Source of ${VARIABLES[variable].label}`)
              }
            />
          )
        })}
      </div>
      <div className="row">
        <span className="note">Ticked variables are used as site data.</span>
        <Button className="push" size="compact-xs" onClick={onRemap}>
          Name and mapping…
        </Button>
      </div>
    </Panel>
  )
}

export function DatasetList({ onRemap }: { onRemap(dataset: Dataset): void }): ReactNode {
  const { datasets } = useProject().study
  if (datasets.length === 0) {
    return (
      <Empty
        title="No datasets yet"
        advice="Drop a station, buoy or hindcast file anywhere on this screen as text (CSV), Excel (.xlsx or .xls), JSON or NetCDF, zipped or not. Air temperatures date the ice and set the drilling season."
      />
    )
  }
  return (
    <div className="stack" style={{ overflowWrap: 'anywhere' }}>
      {datasets.map((dataset) => (
        <DatasetCard key={dataset.id} dataset={dataset} onRemap={() => onRemap(dataset)} />
      ))}
      <p className="note">Drop more files anywhere on this screen. Several at once become one dataset.</p>
    </div>
  )
}
