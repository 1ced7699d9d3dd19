import { Button, Progress } from '@mantine/core'
import { messageOf } from '@shared/errors'
import {
  type ConceptAxis,
  MAP_POINTS,
  MAP_STRIDES,
  type MapAnswers,
  type MapAxisId,
  mapSoFar,
  placeOf,
  valueAlong,
} from '@shared/results/conceptMap'
import { CONCEPT_MAP_NOTE, drawConceptMap } from '@shared/views/conceptMap'
import { type ReactNode, useEffect, useState } from 'react'
import { api } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { Answer, Problem } from '../components/Notices'
import { Picture } from '../components/Picture'
import { Choice } from '../fields/Inputs'

/** Enough to keep the threads busy, and few enough that cancelling is quick. */
const POINTS_AT_A_TIME = Math.max(4, Math.min(12, navigator.hardwareConcurrency))

/** It is drawn afresh, under another key, whenever the project or the axes change. */
function ConceptMap({ x, y }: Record<'x' | 'y', ConceptAxis>): ReactNode {
  const [axes] = useState<[ConceptAxis, ConceptAxis]>([x, y])
  const { project, study } = useProject()
  const [answers, setAnswers] = useState<MapAnswers>(new Map())
  const [isCancelled, setCancelled] = useState(false)
  const [fault, setFault] = useState<string | null>(null)
  const { known, next, stride } = mapSoFar(answers)

  useEffect(() => {
    const batch = mapSoFar(answers).next.slice(0, POINTS_AT_A_TIME)
    if (isCancelled || batch.length === 0) return
    let isWanted = true
    const points = batch.map((point) =>
      Object.fromEntries(axes.map((axis, i) => [axis.id, valueAlong(axis, point[i] / (MAP_POINTS - 1))])),
    )
    api.concepts.winners.query({ project, points }).then(
      (winners) =>
        isWanted &&
        setAnswers(new Map([...answers, ...batch.map((point, i) => [placeOf(point), winners[i]] as const)])),
      (error) => isWanted && setFault(messageOf(error)),
    )
    return () => {
      isWanted = false
    }
  }, [answers, isCancelled, project, axes])

  const stage = stride === MAP_STRIDES[0] ? 'Searching a coarse grid' : 'Refining along the borders'
  return (
    <>
      {fault && <Problem>{fault}</Problem>}
      {next.length > 0 && !fault && (
        <div className="row">
          <span className="note" role="status">
            {isCancelled ? 'Cancelled, so the map is not finished' : stage}
          </span>
          <Progress flex={1} value={(100 * known.size) / MAP_POINTS ** 2} aria-label={stage} />
          <Button onClick={() => setCancelled(!isCancelled)}>{isCancelled ? 'Go on' : 'Cancel'}</Button>
        </div>
      )}
      <Picture draw={(width) => drawConceptMap(axes, known, study.economics.currency, width)} note={CONCEPT_MAP_NOTE} />
    </>
  )
}

function OnAxes({ all }: { all: ConceptAxis[] }): ReactNode {
  const { version } = useProject()
  const [ids, setIds] = useState<MapAxisId[]>(['reserves', 'depth'])
  const options = all.map(({ id, label }) => ({ value: id, label }))
  // Picking the other axis's fact turns the map about.
  const pick = (at: number) => (id: MapAxisId) =>
    setIds(ids.map((each, i) => (i === at ? id : each === id ? ids[at] : each)))
  const [x, y] = ids.map((id, i) => all.find((axis) => axis.id === id) ?? all[i])
  return (
    <>
      <div className="row bottom">
        <Choice label="Across" width={220} value={x.id} options={options} onValue={pick(0)} />
        <Choice label="Up" width={220} value={y.id} options={options} onValue={pick(1)} />
      </div>
      <ConceptMap key={JSON.stringify([version, x, y])} x={x} y={y} />
    </>
  )
}

export function MapPage(): ReactNode {
  const axes = useProjectQuery(['concept axes'], (project) => api.concepts.axes.query({ project }))
  return <Answer to={axes}>{(all) => <OnAxes all={all} />}</Answer>
}
