import { Button } from '@mantine/core'
import { countOf, formatNumber, formatQuantity } from '@shared/format'
import type { OwnBacktest } from '@shared/results/estimate'
import { PAST_CONCEPTS, type PastProject } from '@shared/study/costBasis'
import { comparisonTable } from '@shared/views/costEvidence'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { freeName, newId, set } from '../api/edits'
import { useProject, useProjectQuery } from '../api/project'
import { Grid } from '../components/DataTable'
import { Answer } from '../components/Notices'
import { Panel, Scroll } from '../components/Panel'
import { type InputColumn, InputTable } from '../fields/InputTable'
import './estimate.css'

const BARE = { symbol: '', scale: 1 }
const column = (key: string, header: string, placeholder?: string): InputColumn<PastProject> => ({
  key,
  header,
  placeholder,
  shownAs: BARE,
})
const COLUMNS: InputColumn<PastProject>[] = [
  { key: 'name', width: 110 },
  { key: 'host', options: PAST_CONCEPTS, width: 136 },
  column('costMillionUsd', 'Cost (million USD)'),
  column('waterDepth', 'Water (m)'),
  column('oilMillionM3', 'Oil (million Sm³)'),
  column('gasBillionM3', 'Gas (billion Sm³)'),
  column('producers', 'Producers'),
  column('injectors', 'Injectors', '0'),
  column('moneyYear', 'Money of', '2024'),
  column('marketBrent', 'Brent (USD)', '80'),
  column('hostKm', 'Tie-back (km)'),
  column('reservoirDepth', 'Reservoir (m)'),
  column('iceThickness', 'Ice (m)', '0'),
]
/** With fewer, a factor is mostly chance. */
const ENOUGH_PROJECTS = 5

function Bias({ bias: { count, factor, error, errorAfter } }: { bias: NonNullable<OwnBacktest['bias']> }): ReactNode {
  const { study, edit } = useProject()
  const rounded = Number(factor.toFixed(2))
  const percent = (share: number): string => formatQuantity(share, 'fraction', 2)
  return (
    <div className="row">
      <p data-testid="own-bias" style={{ flex: 1 }}>
        On {countOf(count, 'project')} our median error is {percent(error)}. A factor of {formatNumber(rounded)} removes
        the bias
        {errorAfter === null ? '.' : `, and leaves an error of ${percent(errorAfter)}, cross-validated.`}
        {count < ENOUGH_PROJECTS && ` With fewer than ${ENOUGH_PROJECTS} projects, much of that factor is chance.`}
      </p>
      <Button
        disabled={study.costBasis.ownFactor === rounded}
        onClick={() => edit([set('costBasis.ownFactor', rounded)])}
      >
        {study.costBasis.ownFactor === rounded ? 'This factor is in use' : 'Use this factor'}
      </Button>
    </div>
  )
}

export function PastProjects(): ReactNode {
  const { pastProjects } = useProject().study.costBasis
  const tried = useProjectQuery(['past projects'], (project) => api.estimate.pastProjects.query({ project }), {
    isCostly: true,
  })
  return (
    <Panel title="Your own past projects">
      <p className="note">
        Add a project, and paste a table from Excel into its first cell, in the order of these columns. The cost is all
        investment up to about two years after first production, without export pipelines, land plants and ships. Brent
        is the mean of the three years before approval, in dollars of 2024. The projects are kept in this project's
        file.
      </p>
      <Scroll label="Past projects">
        <div className="past-projects">
          <InputTable<PastProject>
            path="costBasis.pastProjects"
            noun="project"
            columns={COLUMNS}
            create={() => ({ id: newId(), name: freeName('Project', pastProjects) })}
          />
        </div>
      </Scroll>
      {pastProjects.length > 0 && (
        <Answer to={tried}>
          {({ projects, bias }) => (
            <>
              {bias && <Bias bias={bias} />}
              <Grid
                table={comparisonTable(
                  'Our estimates of them',
                  'Real',
                  projects,
                  "Ours use this study's rates and regional factor, and not the factor above.",
                )}
              />
            </>
          )}
        </Answer>
      )}
    </Panel>
  )
}
