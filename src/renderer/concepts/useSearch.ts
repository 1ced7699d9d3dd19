import type { ConceptSearch } from '@shared/results/concepts'
import type { UseQueryResult } from '@tanstack/react-query'
import { api } from '../api/client'
import { useProjectQuery } from '../api/project'

export const useSearch = (): UseQueryResult<ConceptSearch> =>
  useProjectQuery(['concepts'], (project) => api.concepts.search.query({ project }))
