import { Button } from '@mantine/core'
import { isFeasible, rankByNpv } from '@shared/results/scenario'
import { obstaclesTo } from '@shared/views/verdict'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { Problem, Warnings } from '../components/Notices'
import { Empty, Panel } from '../components/Panel'
import { ScreenTabs } from '../components/ScreenTabs'
import { useRoute } from '../shell/route'
import { HowSurely } from './HowSurely'
import { usePair } from './pair'
import { Revisions } from './Revisions'
import { SensitivityPage } from './SensitivityPage'
import { SideBySide } from './SideBySide'
import { TrialsPage } from './TrialsPage'

export function CompareScreen(): ReactNode {
  const { study } = useProject()
  const results = useResults('compare')
  const { href } = useRoute()
  const [pair, picker] = usePair()
  if (study.scenarios.length === 0) {
    return (
      <Empty
        title="Nothing to compare yet"
        advice="Build two scenarios, and this screen says which is better, by how much and how surely."
      >
        <Button component="a" variant="filled" href={href('scenarios')}>
          Go to Scenarios
        </Button>
      </Empty>
    )
  }
  const ranked = rankByNpv(results.scenarios)
  return (
    <>
      <Panel>
        <p className="verdict" data-testid="verdict">
          {results.verdict}
        </p>
        {pair?.second && <HowSurely ids={[pair.first.id, pair.second.id]} />}
        <Warnings warnings={obstaclesTo(ranked.slice(0, 2))} />
      </Panel>
      {results.scenarios.map(
        (result) =>
          !pair?.second &&
          !isFeasible(result) && (
            <Problem key={result.id}>
              <strong>
                “{result.name}” is {result.status}.
              </strong>{' '}
              {result.reason}
            </Problem>
          ),
      )}
      <ScreenTabs
        screen="compare"
        actions={picker}
        pages={{
          ...(pair && {
            overview: ['Side by side', <SideBySide key="overview" {...pair} />],
            sensitivity: ['What would change it', <SensitivityPage key="sensitivity" {...pair} />],
            trials: ['Monte Carlo', <TrialsPage key="trials" {...pair} />],
          }),
          revisions: ['Revisions', <Revisions key="revisions" />],
        }}
      />
    </>
  )
}
