import type { StudyFinding } from '@shared/results/overview'
import type { UseQueryResult } from '@tanstack/react-query'
import { api } from '../api/client'
import { useProjectQuery } from '../api/project'

export const useFindings = (): UseQueryResult<StudyFinding[]> =>
  useProjectQuery(['findings'], (project) => api.overview.findings.query({ project }), { isCostly: true })
