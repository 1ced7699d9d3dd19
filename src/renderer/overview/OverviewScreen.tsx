import { Button } from '@mantine/core'
import { isProposed } from '@shared/results/concepts'
import { drawConcept } from '@shared/views/conceptSketch'
import { scenarioScene } from '@shared/views/map/scene'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { HowSurely } from '../compare/HowSurely'
import { Columns, Panel } from '../components/Panel'
import { Shapes } from '../components/Picture'
import { useSearch } from '../concepts/useSearch'
import { MapThumbnail } from '../map/MapThumbnail'
import { useRoute } from '../shell/route'
import { Chain } from './Chain'
import { FindOut } from './FindOut'
import { linksOf } from './links'
import { useFindings } from './useFindings'

const SKETCH_WIDTH = 340

interface VerdictProps {
  text: string
  /** The step that comes next. */
  next: [label: string, screen: string, place?: string]
  children?: ReactNode
}

function Verdict({ text, next: [label, screen, place], children }: VerdictProps): ReactNode {
  const { href } = useRoute()
  return (
    <section className="panel standing">
      <div>
        <p className="verdict" data-testid="standing">
          {text}
        </p>
        {children}
      </div>
      <Button component="a" variant="filled" href={href(screen, place)}>
        {label}
      </Button>
    </section>
  )
}

function OfScenarios(): ReactNode {
  const { study } = useProject()
  const standing = useResults('overview')
  const { data: findings } = useFindings()
  const { leader, rival } = standing
  const scenario = study.scenarios.find(({ id }) => id === leader?.id)
  const own = (findings ?? []).filter(
    ({ scenarioIds }) => !leader || scenarioIds.length === 0 || scenarioIds.includes(leader.id),
  )
  return (
    <>
      <Verdict
        text={standing.verdict}
        next={rival ? ['See the comparison', 'compare'] : ['Open the scenario', 'scenarios', leader?.id]}
      >
        {leader && rival && <HowSurely ids={[leader.id, rival.id]} />}
      </Verdict>
      <Columns shares={scenario ? [2, 1] : [1]}>
        <Chain links={linksOf(study, standing, own)} isChecked={findings !== undefined} />
        {leader && scenario && (
          <Panel title={leader.name}>
            <MapThumbnail scene={scenarioScene(scenario, leader.layout)} height={240} isLabelled />
          </Panel>
        )}
      </Columns>
      {leader && <FindOut />}
    </>
  )
}

/** Until a concept is kept, the search's answer is the study's. */
function OfConcepts(): ReactNode {
  const { study } = useProject()
  const standing = useResults('overview')
  const { data: findings } = useFindings()
  const { data: search, error } = useSearch()
  const concept = error ? undefined : search?.concepts.find(isProposed)
  const proposed = concept && search && { concept, search }
  const links = linksOf(study, standing, [...(findings ?? []), ...(concept?.warnings ?? [])], proposed)
  const lacksField = standing.reserves[0].value === null
  return (
    <>
      {error ? (
        <Verdict
          text="No concepts can be proposed yet."
          next={lacksField ? ['Describe the field', 'field'] : ['Describe the site', 'site']}
        >
          <p>{error.message}</p>
        </Verdict>
      ) : (
        <Verdict text={search?.verdict ?? 'Proposing concepts…'} next={['See the concepts', 'screening', 'proposed']}>
          <p>{search?.caveats.join(' ')}</p>
        </Verdict>
      )}
      <Columns shares={error ? [1] : [2, 1]}>
        <Chain links={links} isChecked={findings !== undefined} />
        {proposed && (
          <Panel title={concept.name}>
            <Shapes drawing={drawConcept(concept, `Sketch of ${concept.name}`, search.hasIce, SKETCH_WIDTH)} />
            <p>{concept.description}</p>
          </Panel>
        )}
      </Columns>
      {proposed && <FindOut />}
    </>
  )
}

export function OverviewScreen(): ReactNode {
  return useProject().study.scenarios.length > 0 ? <OfScenarios /> : <OfConcepts />
}
