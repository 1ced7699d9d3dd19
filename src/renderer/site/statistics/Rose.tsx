import { formatNumber, formatQuantity } from '@shared/format'
import { VARIABLES } from '@shared/variables'
import { circle, type Drawing, polygon, text, type Xy } from '@shared/views/drawing'
import { RAMP } from '@shared/views/palette'
import { scaleFor } from '@shared/views/scales'
import { num } from '@shared/views/table'
import type { ReactNode } from 'react'
import { api, type Outputs } from '../../api/client'
import { useProjectQuery } from '../../api/project'
import { DataTable } from '../../components/DataTable'
import { Answer } from '../../components/Notices'
import { Columns } from '../../components/Panel'
import { Picture } from '../../components/Picture'
import type { Subject } from './Climate'

const HEIGHT = 400
const total = (shares: number[]): number => shares.reduce((sum, share) => sum + share, 0)

function drawRose({ sectors }: Outputs['site']['rose'], title: string, classes: string[], width: number): Drawing {
  const radius = Math.min(width, HEIGHT) / 2 - 26
  const scale = scaleFor('number', [0, ...sectors.map(({ shares }) => 100 * total(shares))], 4)
  const at = (sector: number, reach: number): Xy => {
    const angle = (2 * Math.PI * sector) / sectors.length
    return [width / 2 + reach * Math.sin(angle), HEIGHT / 2 - reach * Math.cos(angle)]
  }
  const reachOf = (share: number): number => radius * scale.position(100 * share)
  const petals = sectors.flatMap(({ name, shares }, sector) => [
    text(at(sector, radius + 15), name, 'middle'),
    ...shares.map((_, i) => {
      const [inner, outer] = [i, i + 1].map((end) => reachOf(total(shares.slice(0, end))))
      return polygon(
        [at(sector - 0.45, inner), at(sector - 0.45, outer), at(sector + 0.45, outer), at(sector + 0.45, inner)],
        RAMP[i],
      )
    }),
  ])
  const rings = scale.ticks.slice(1)
  return {
    title,
    width,
    height: HEIGHT,
    shapes: [
      ...rings.map((tick) =>
        circle(at(0, 0), reachOf(tick / 100), 'none', { stroke: 'currentColor', strokeOpacity: 0.2 }),
      ),
      ...petals,
      ...rings.map((tick) => text(at(0.5, reachOf(tick / 100)), `${formatNumber(tick)}%`, 'middle')),
    ],
    legend: classes.map((name, i) => ({ name, colour: RAMP[i] })),
  }
}

export function Rose(subject: Subject): ReactNode {
  const rose = useProjectQuery(['rose', subject], (project) => api.site.rose.query({ project, ...subject }))
  const { label, unit } = VARIABLES[subject.variable]
  return (
    <Answer to={rose}>
      {(view) => {
        const classes = view.edges.map((edge, i) =>
          i + 1 < view.edges.length ? `${edge}–${view.edges[i + 1]} ${unit}` : `${edge}+ ${unit}`,
        )
        return (
          <Columns>
            <Picture
              draw={(width) => drawRose(view, `${label} by direction`, classes, width)}
              note={`Calm: ${formatQuantity(view.calm, 'fraction', 2)}. Directions are as in the file, unless the mapping reverses them: wind is usually given as where it comes from, current as where it goes, and wave models differ.`}
            />
            <DataTable
              table={{
                title: 'Share of the readings (%)',
                headers: ['Direction', ...classes, 'All'],
                rows: view.sectors.map(({ name, shares }) => [
                  name,
                  ...[...shares, total(shares)].map((share) => num(share, 'fraction', 2)),
                ]),
              }}
            />
          </Columns>
        )
      }}
    </Answer>
  )
}
