import { Button } from '@mantine/core'
import type { BergyResult, Replay, Trial } from '@shared/results/bergy'
import type { BergySpec } from '@shared/study/floatingRig'
import { describeTrial, drawFrame } from '@shared/views/bergyDrawings'
import { OUTCOMES } from '@shared/views/bergyTables'
import { Pause, Play } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { api } from '../../api/client'
import { useProjectQuery } from '../../api/project'
import { Answer } from '../../components/Notices'
import { Columns } from '../../components/Panel'
import { Picture } from '../../components/Picture'
import { Choice } from '../../fields/Inputs'

const FRAME_MS = 50

const keyOf = ({ start, seed }: Trial): string => `${start} ${seed}`

function Player({ spec, replay }: { spec: BergySpec; replay: Replay }): ReactNode {
  const last = replay.frames.length - 1
  const [index, setIndex] = useState(last)
  const [wantsPlay, setPlay] = useState(false)
  const isPlaying = wantsPlay && index < last
  useEffect(() => {
    if (!isPlaying) return
    const timer = setInterval(() => setIndex((now) => Math.min(last, now + 1)), FRAME_MS)
    return () => clearInterval(timer)
  }, [isPlaying, last])
  const toggle = (): void => {
    if (index === last) setIndex(0)
    setPlay(!isPlaying)
  }
  const scrub = (to: number): void => {
    setPlay(false)
    setIndex(to)
  }
  return (
    <>
      <div className="row">
        <Button w={84} leftSection={isPlaying ? <Pause size={13} /> : <Play size={13} />} onClick={toggle}>
          {isPlaying ? 'Pause' : 'Play'}
        </Button>
        <input
          type="range"
          aria-label="Time in the replay"
          aria-valuetext={`${replay.frames[index].time.toFixed(1)} s`}
          style={{ flex: 1 }}
          max={last}
          value={index}
          onChange={(event) => scrub(Number(event.target.value))}
        />
      </div>
      <Columns>
        {(['side', 'plan'] as const).map((from) => (
          <Picture key={from} draw={(width) => drawFrame(spec, replay, replay.frames[index], from, width)} />
        ))}
      </Columns>
    </>
  )
}

/** It opens on the hardest impact. */
export function ReplayView({ id, result: { spec, trials, hardest } }: { id: string; result: BergyResult }): ReactNode {
  const [chosen, choose] = useState('')
  const trial = trials.find((each) => keyOf(each) === chosen) ?? hardest?.trial ?? trials[0]
  const replay = useProjectQuery(['bergy replay', id, spec, keyOf(trial)], async (project) => ({
    spec,
    replay: await api.bergy.replay.query({ project, id, start: trial.start, seed: trial.seed }),
  }))
  const options = trials.map((each) => ({
    value: keyOf(each),
    label: [
      spec.starts.length > 1 ? `Start ${each.start + 1}. ` : '',
      describeTrial(each),
      each.impact ? '' : `: ${OUTCOMES[each.outcome].toLowerCase()}`,
    ].join(''),
  }))
  return (
    <>
      <Choice label="Run to replay" width={400} value={keyOf(trial)} options={options} onValue={choose} />
      <Answer to={replay}>{(answer) => <Player key={JSON.stringify(answer.replay.trial)} {...answer} />}</Answer>
    </>
  )
}
