import { useQuery } from '@tanstack/react-query'
import { api, type Outputs } from './client'

export type ModelInfo = Outputs['models']['list'][number]

/** The models' declarations; none until they have loaded. */
export function useModels(): ModelInfo[] {
  return useQuery({ queryKey: ['models'], queryFn: () => api.models.list.query(), staleTime: Infinity }).data ?? []
}
