import { Anchor } from '@mantine/core'
import { countOf } from '@shared/format'
import { CLEAR_LEAD } from '@shared/results/concepts'
import { chanceSentence, pairIn } from '@shared/views/uncertainty'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { useProjectQuery } from '../api/project'
import { useRoute } from '../shell/route'

/** The chance that one scenario beats another: from the long run while that is fresh, and else from a quick one. */
export function HowSurely({ ids }: { ids: [first: string, second: string] }): ReactNode {
  const { href } = useRoute()
  const answer = useProjectQuery(['chance', ...ids], (project) => api.uncertainty.chance.query({ project, ids }), {
    isCostly: true,
  })
  const { data, error, isPlaceholderData } = answer
  const link = (words: string): ReactNode => (
    <Anchor inherit underline="always" ml={6} href={href('compare', 'trials')}>
      {words}
    </Anchor>
  )
  if (error)
    return (
      <p data-testid="how-surely" className="muted">
        {error.message}
        {link('Open the Monte Carlo analysis.')}
      </p>
    )
  if (!data) return <p className="muted">Working out how sure that is…</p>
  const { trials, isQuick } = data
  const chance = pairIn(trials, ...ids)?.firstWins ?? 1
  return (
    <p data-testid="how-surely" aria-busy={isPlaceholderData} className={isPlaceholderData ? 'muted' : undefined}>
      {chanceSentence(trials, ...ids)}
      {Math.max(chance, 1 - chance) < CLEAR_LEAD && <strong> They are too close to tell apart.</strong>}
      {isQuick && link('Refine it with the long run.')}
      {trials.warnings.length > 0 && !isQuick && link(`See ${countOf(trials.warnings.length, 'warning')}.`)}
    </p>
  )
}
