import type { CostBasis } from '@shared/study/costBasis'

export const ESTIMATE_TASKS = {
  costEvidence: async (_: null) => (await import('../validation/costEvidence')).costEvidence(),
  pastProjects: async (basis: CostBasis) => (await import('../study/concepts/pastProjects')).tryOnPastProjects(basis),
}
