import type { ReactNode } from 'react'
import { ScreenTabs } from '../components/ScreenTabs'
import { ConceptsPage } from './ConceptsPage'
import { CriteriaPage } from './CriteriaPage'
import { GatesPage } from './GatesPage'
import { MatrixPage } from './MatrixPage'
import { RisksPage } from './RisksPage'

export function ScreeningScreen(): ReactNode {
  return (
    <ScreenTabs
      screen="screening"
      pages={{
        matrix: ['Matrix', <MatrixPage key="matrix" />],
        concepts: ['Concepts', <ConceptsPage key="concepts" />],
        gates: ['Gates', <GatesPage key="gates" />],
        criteria: ['Criteria and weights', <CriteriaPage key="criteria" />],
        risks: ['Risks', <RisksPage key="risks" />],
      }}
    />
  )
}
