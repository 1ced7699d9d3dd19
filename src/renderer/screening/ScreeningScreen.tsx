import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { MapPage } from '../concepts/MapPage'
import { ProposedPage, RobustnessPage } from '../concepts/ProposedPage'
import '../concepts/concepts.css'
import { type Pages, ScreenTabs } from '../components/ScreenTabs'
import { ConceptsPage } from './ConceptsPage'
import { CriteriaPage } from './CriteriaPage'
import { GatesPage } from './GatesPage'
import { MatrixPage } from './MatrixPage'
import { RisksPage } from './RisksPage'

export function ScreeningScreen(): ReactNode {
  const { field, concepts } = useProject().study
  const proposing: Pages = {
    proposed: ['Proposed', <ProposedPage key="proposed" />],
    robustness: ['Reserves and prices', <RobustnessPage key="robustness" />],
    map: ['Concept map', <MapPage key="map" />],
  }
  // A study with concepts of its own and no reservoir has nothing to search, and opens where its work is.
  const opensAt = field.reservoirs.length === 0 && concepts.length > 0 ? 'matrix' : 'proposed'
  return (
    <ScreenTabs
      screen="screening"
      opensAt={opensAt}
      pages={{
        ...proposing,
        matrix: ['Scores', <MatrixPage key="matrix" />],
        concepts: ['Short list', <ConceptsPage key="concepts" />],
        gates: ['Gates', <GatesPage key="gates" />],
        criteria: ['Criteria and weights', <CriteriaPage key="criteria" />],
        risks: ['Risks', <RisksPage key="risks" />],
      }}
    />
  )
}
