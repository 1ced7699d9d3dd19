import { formatValue } from '@shared/format'
import type { BasisKey } from '@shared/study/designBasis'
import {
  type FloatingRig,
  FREQUENCY_LIMITS,
  ICE_SHAPES,
  MODES,
  PRESSURE_METHODS,
  RIG_MOTIONS,
  SEA_STATES,
  TUBE_KINDS,
} from '@shared/study/floatingRig'
import { breadthOf } from '@shared/study/floatingRigGeometry'
import type { ReactNode } from 'react'
import { add, newId, remove } from '../../api/edits'
import { useProject, useResults } from '../../api/project'
import { AddMenu } from '../../components/EntryChips'
import { Entry, Panel, RemoveButton } from '../../components/Panel'
import { PaneTabs } from '../../components/ScreenTabs'
import { Field, Fields } from '../../fields/Field'
import { InputTable } from '../../fields/InputTable'
import { Group, Naming } from '../StructureInputs'

interface Props {
  at: string
  rig: FloatingRig
}

function SeaInputs({ at, rig: { sea } }: Props): ReactNode {
  const { designBasis } = useResults('structures')
  const own = (key: BasisKey): ReactNode => {
    const { value, unit } = designBasis[key]
    return <Field path={`${at}.basis.${key}`} placeholder={value === null ? 'not set' : formatValue(value, unit)} />
  }
  return (
    <Panel title="Sea">
      <div className="fields">
        <Field path={`${at}.sea.state`} options={SEA_STATES} wide />
        {sea.state === 'basis' && (
          <>
            {own('significantWaveHeight')}
            {own('peakPeriod')}
            <Field path={`${at}.sea.gamma`} />
          </>
        )}
        <Field path={`${at}.sea.waveDirectionDeg`} />
        {own('waterDepth')}
        <Field path={`${at}.sea.hasCurrent`} />
        {sea.hasCurrent && own('currentSpeed')}
        {sea.hasCurrent && <Field path={`${at}.sea.currentDirectionDeg`} />}
      </div>
      <p className="note">
        Directions turn from x, along the pontoons, toward y. Grey values come from the design basis.
      </p>
    </Panel>
  )
}

function IceInputs({ at, rig: { berg, starts } }: Props): ReactNode {
  const last = starts[starts.length - 1]
  return (
    <>
      <Group title="Ice">
        <Field path={`${at}.berg.shape`} options={ICE_SHAPES} />
        <Field path={`${at}.berg.length`} />
        <Field path={`${at}.berg.breadth`} placeholder={formatValue(breadthOf({ ...berg, breadth: null }), 'm')} />
        <Field path={`${at}.berg.density`} />
        <Field path={`${at}.berg.dragCoefficient`} placeholder="by shape" />
      </Group>
      <Panel title="Where the ice starts">
        <InputTable
          path={`${at}.starts`}
          noun="start"
          create={() => ({ ...last, id: newId(), x: 1.25 * last.x, y: 1.25 * last.y })}
          columns={[{ key: 'x' }, { key: 'y' }, { key: 'headingDeg' }]}
        />
      </Panel>
    </>
  )
}

function TubeInputs({ at, rig: { tubes } }: Props): ReactNode {
  const { edit } = useProject()
  const ends = {
    brace: { x1: 0, y1: -27, z1: -10, x2: 0, y2: 27, z2: -10 },
    riser: { x1: 0, y1: 0, z1: -35, x2: 0, y2: 0, z2: 18 },
  }
  const choices = (['brace', 'riser'] as const).map((kind): [string, () => unknown] => [
    TUBE_KINDS[kind],
    () => edit([add(`${at}.tubes`, { id: newId(), kind, diameter: 1, ...ends[kind] })], `Add a ${kind}`),
  ])
  return (
    <Panel title="Braces and risers" actions={<AddMenu label="Add a member" choices={choices} />}>
      <p className="note">
        The source gives no sizes for these, so the preset's are assumed. z is up from the waterline.
      </p>
      {tubes.map(({ id, kind, diameter }, i) => {
        const name = `${TUBE_KINDS[kind]} ${tubes.slice(0, i + 1).filter((tube) => tube.kind === kind).length}`
        return (
          <Entry key={id} name={name} brief={`${formatValue(diameter, 'm')} m thick`}>
            <div className="fields" style={{ gridTemplateColumns: '1fr 1fr' }}>
              <Fields at={`${at}.tubes.${id}`} keys={['x1', 'x2', 'y1', 'y2', 'z1', 'z2', 'diameter']} />
            </div>
            <RemoveButton name={name} onClick={() => edit([remove(`${at}.tubes.${id}`)], `Remove ${name}`)} />
          </Entry>
        )
      })}
    </Panel>
  )
}

function MotionInputs({ at, rig: { hull, responses } }: Props): ReactNode {
  const last = responses.at(-1) ?? { mode: 'heave', period: 4, amplitude: 0, phaseDeg: 0 }
  return (
    <>
      <Group>
        <Field path={`${at}.hull.motion`} options={RIG_MOTIONS} wide />
        {hull.motion === 'slenderBody' && (
          <Fields at={`${at}.hull`} keys={['gravityHeight', 'gyrationRadius', 'dampingRatio']} />
        )}
      </Group>
      {hull.motion === 'table' && (
        <Panel title="Response operators">
          <p className="note">
            Add a row and paste four columns into it, for this wave direction. Amplitudes are in metres or degrees for
            each metre of wave, about the centre of the waterplane; the phase leads the crest there. A mode without rows
            is held still.
          </p>
          <InputTable
            path={`${at}.responses`}
            noun="row"
            create={() => ({ ...last, id: newId(), period: last.period + 1 })}
            columns={[
              { key: 'mode', options: MODES, width: 88 },
              { key: 'period' },
              { key: 'amplitude' },
              { key: 'phaseDeg' },
            ]}
          />
        </Panel>
      )}
    </>
  )
}

function MethodInputs({ at }: Props): ReactNode {
  return (
    <>
      <Group title="Forces">
        <Field path={`${at}.run.pressure`} options={PRESSURE_METHODS} wide />
        <Fields at={`${at}.run`} keys={['hasDrift', 'hasRepulsion']} />
        <Field path={`${at}.run.impactAddedMass`} options={FREQUENCY_LIMITS} wide />
        <Field path={`${at}.run.leastGap`} wide />
      </Group>
      <Group title="Numerics">
        <Fields at={`${at}.run`} keys={['firstSeed', 'duration', 'timeStep', 'meshDivisions']} />
      </Group>
    </>
  )
}

const HULL_KEYS = [
  'pontoonLength',
  'pontoonWidth',
  'pontoonHeight',
  'draft',
  'columnLength',
  'columnWidth',
  'lengthSpacing',
  'widthSpacing',
  'freeboard',
]

export function FloatingRigInputs({ rig }: { rig: FloatingRig }): ReactNode {
  const props = { rig, at: `structures.${rig.id}` }
  const hull = (
    <Naming structure={rig}>
      <Group title="Pontoons and columns">
        <Fields at={`${props.at}.hull`} keys={HULL_KEYS} />
      </Group>
      <TubeInputs {...props} />
    </Naming>
  )
  const limits = (
    <Panel>
      <div className="fields">
        <Field path={`${props.at}.limits.capacityMj`} wide />
        <Fields at={`${props.at}.limits`} keys={['bandBottom', 'bandTop']} />
        {(['pontoon', 'brace', 'riser'] as const).map((kind) => (
          <Field
            key={kind}
            path={`${props.at}.limits.${kind}CapacityMj`}
            placeholder={formatValue(rig.limits.capacityMj, 'MJ')}
          />
        ))}
      </div>
      <p className="note">
        The 90th-percentile energy on each kind of member is checked against its own capacity, or else the first. The
        band is on the columns, with heights from the waterline. Changing these needs no new run.
      </p>
    </Panel>
  )
  const conditions = (
    <>
      <SeaInputs {...props} />
      <IceInputs {...props} />
    </>
  )
  return (
    <PaneTabs
      pages={{
        conditions: ['Sea, ice', conditions],
        hull: ['Rig', hull],
        motion: ['Rig motion', <MotionInputs key="motion" {...props} />],
        method: ['Method', <MethodInputs key="method" {...props} />],
        limits: ['Checks', limits],
      }}
    />
  )
}
