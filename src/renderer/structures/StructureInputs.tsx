import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { formatValue } from '@shared/format'
import type { BasisKey } from '@shared/study/designBasis'
import { SITE_KEYS } from '@shared/study/siteKeys'
import {
  type ArcticJackUp,
  BENDING_METHODS,
  type BottomFounded,
  BRACINGS,
  CRUSHING_METHODS,
  DESIGN_METHODS,
  EXPOSURE_LEVELS,
  type GravityBase,
  LEG_SHAPES,
  WAVE_THEORIES,
} from '@shared/study/structure'
import { presetOf } from '@shared/study/structurePresets'
import { type Structure, unlinkStructure } from '@shared/study/structures'
import { type ReactNode, useState } from 'react'
import { newId, set } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { Panel } from '../components/Panel'
import { PaneTabs } from '../components/ScreenTabs'
import { Field, Fields } from '../fields/Field'
import { InputTable } from '../fields/InputTable'
import { RemoveEntry } from '../scenarios/inputs'
import { SizeDialog } from './SizeDialog'

const MILLIMETRES = { symbol: 'mm', scale: 1000 }
const KILOPASCALS = { symbol: 'kPa', scale: 1e-3 }

export const Group = ({ title, children }: { title?: string; children: ReactNode }): ReactNode => (
  <Panel title={title}>
    <div className="fields">{children}</div>
  </Panel>
)

function ProfileInputs({ at, base }: { at: string; base: GravityBase }): ReactNode {
  const top = base.profile[base.profile.length - 1]
  const [isSizing, setSizing] = useState(false)
  return (
    <>
      <Button onClick={() => setSizing(true)}>Size it for me…</Button>
      {isSizing && <SizeDialog id={base.id} onClose={() => setSizing(false)} />}
      <Panel title="Profile, from the seabed up">
        <InputTable
          path={`${at}.profile`}
          noun="point"
          create={() => ({ id: newId(), height: top.height + 5, diameter: top.diameter })}
          columns={[{ key: 'height' }, { key: 'diameter' }]}
        />
        <p className="note">Two points at one height make a ledge. The deck sits on the last point.</p>
      </Panel>
      <Group>
        <Field path={`${at}.onBottomMass`} wide />
      </Group>
    </>
  )
}

function CollarInputs({ at }: { at: string }): ReactNode {
  return (
    <>
      <Group title="Collar">
        <Field path={`${at}.slopeDeg`} />
        <Field path={`${at}.direction`} options={{ up: 'Upward', down: 'Downward' }} />
        <Field path={`${at}.collarHeight`} />
        <Field path={`${at}.collarWall`} shownAs={MILLIMETRES} />
        <Field path={`${at}.operatingThickness`} />
        <Field path={`${at}.designLoad`} placeholder="the wave load" />
      </Group>
      <Group title="Legs and hull">
        <Fields
          at={at}
          keys={[
            'legs',
            'legDiameter',
            'rackHeight',
            'penetration',
            'lengthSpacing',
            'widthSpacing',
            'hullMass',
            'hullDepth',
          ]}
        />
      </Group>
      <Group title="Telescopic leg">
        <Fields at={at} keys={['innerLegLength', 'outerLegLength', 'legOverlap']} />
      </Group>
    </>
  )
}

function LatticeInputs({ at }: { at: string }): ReactNode {
  return (
    <>
      <Group title="Each leg">
        <Field path={`${at}.legShape`} options={LEG_SHAPES} />
        <Field path={`${at}.bracing`} options={BRACINGS} />
        <Fields at={at} keys={['legWidth', 'bayHeight', 'legLength', 'spudcanHeight']} />
        {['chordDiameter', 'chordWall', 'braceDiameter', 'braceWall'].map((key) => (
          <Field key={key} path={`${at}.${key}`} shownAs={MILLIMETRES} />
        ))}
        <Field path={`${at}.yieldStrength`} />
      </Group>
      <Group title="Hull">
        <Fields at={at} keys={['legs', 'hullMass', 'lengthSpacing', 'widthSpacing', 'hullDepth']} />
      </Group>
      <p className="note">Lattice legs are not checked for ice: such a rig leaves before it forms.</p>
    </>
  )
}

function WaveInputs({ at, structure }: { at: string; structure: BottomFounded }): ReactNode {
  const coefficients = [
    'dragCoefficient',
    'inertiaCoefficient',
    ...(structure.kind === 'arcticJackUp' ? ['collarDragCoefficient', 'collarInertiaCoefficient'] : []),
  ]
  return (
    <>
      <Group title="Waves">
        <Field path={`${at}.waveTheory`} options={WAVE_THEORIES} wide />
        {coefficients.map((key) => (
          <Field key={key} path={`${at}.${key}`} placeholder="from KC" />
        ))}
        {structure.kind !== 'latticeJackUp' && <Field path={`${at}.relativeRoughness`} />}
        <Fields at={at} keys={['surgeInWaveLoad', 'limitsWaveHeight', 'capsClearance']} />
      </Group>
      <Group title="Wind">
        {['windArea', 'windCentre'].map((key) => (
          <Field key={key} path={`${at}.${key}`} wide />
        ))}
      </Group>
    </>
  )
}

function IceInputs({ at, structure }: { at: string; structure: GravityBase | ArcticJackUp }): ReactNode {
  const ice = `${at}.ice`
  return (
    <>
      {structure.kind === 'gravityBase' && (
        <Group title="Methods">
          <Field path={`${at}.crushingMethod`} options={CRUSHING_METHODS} />
          <Field path={`${at}.bendingMethod`} options={BENDING_METHODS} />
          <Field path={`${at}.indentationFactor`} placeholder="√(1 + 5h/w)" wide />
        </Group>
      )}
      <Group title="Ice and rubble">
        <Field path={`${ice}.elasticModulus`} shownAs={{ symbol: 'GPa', scale: 1e-9 }} />
        <Fields
          at={ice}
          keys={[
            'poissonRatio',
            'iceDensity',
            'structureFriction',
            'iceFriction',
            'rideUpRatio',
            'rubbleHeight',
            'rubbleAngleBelowSlopeDeg',
            'rubbleFrictionAngleDeg',
            'rubblePorosity',
          ]}
        />
        <Field path={`${ice}.rubbleCohesion`} shownAs={KILOPASCALS} />
      </Group>
      {structure.kind === 'gravityBase' && (
        <Group title="Ridge keel">
          <Fields at={ice} keys={['keelFrictionAngleDeg', 'keelPorosity']} />
          <Field path={`${ice}.keelCohesion`} shownAs={KILOPASCALS} />
        </Group>
      )}
    </>
  )
}

function OwnConditions({ at, structure }: { at: string; structure: BottomFounded }): ReactNode {
  const { edit } = useProject()
  const { designBasis } = useResults('structures')
  const preset = presetOf(structure)
  const usual = (key: BasisKey): string => {
    const { value, unit } = designBasis[key]
    return value === null ? 'not set' : formatValue(value, unit)
  }
  return (
    <Panel>
      <p className="note">
        Grey values come from the design basis. Type over one to change it for this structure only.
      </p>
      <div className="fields">
        {SITE_KEYS[structure.kind].map((key) => (
          <Field key={key} path={`${at}.basis.${key}`} placeholder={usual(key)} />
        ))}
      </div>
      <div className="row">
        {preset && (
          <Button
            size="compact-xs"
            onClick={() => edit([set(`${at}.basis`, preset.conditions)], "Use the preset's conditions")}
          >
            Use the preset's conditions
          </Button>
        )}
        {keysOf(structure.basis).some((key) => structure.basis[key] !== null) && (
          <Button size="compact-xs" onClick={() => edit([set(`${at}.basis`, {})], 'Follow the design basis')}>
            Follow the design basis
          </Button>
        )}
      </div>
    </Panel>
  )
}

export function Naming({ structure, children }: { structure: Structure; children: ReactNode }): ReactNode {
  const at = `structures.${structure.id}`
  return (
    <>
      {children}
      <Panel>
        <Field path={`${at}.name`} label="Name" />
        <RemoveEntry path={at} name="this structure" also={(latest) => unlinkStructure(latest, structure.id)} />
      </Panel>
    </>
  )
}

export function StructureInputs({ structure }: { structure: BottomFounded }): ReactNode {
  const at = `structures.${structure.id}`
  const shape =
    structure.kind === 'gravityBase' ? (
      <ProfileInputs at={at} base={structure} />
    ) : structure.kind === 'arcticJackUp' ? (
      <CollarInputs at={at} />
    ) : (
      <LatticeInputs at={at} />
    )
  const checks = (
    <Group>
      <Field path={`${at}.designMethod`} options={DESIGN_METHODS} wide />
      <Field path={`${at}.exposureLevel`} options={EXPOSURE_LEVELS} wide />
      <Fields at={at} keys={['resistanceFactor', 'safetyFactor', 'seabedFriction']} />
    </Group>
  )
  return (
    <PaneTabs
      pages={{
        shape: [
          'Shape',
          <Naming key="shape" structure={structure}>
            {shape}
          </Naming>,
        ],
        waves: ['Waves, wind', <WaveInputs key="waves" at={at} structure={structure} />],
        ...(structure.kind !== 'latticeJackUp' && {
          ice: ['Ice', <IceInputs key="ice" at={at} structure={structure} />],
        }),
        checks: ['Checks', checks],
        site: ['Conditions', <OwnConditions key="site" at={at} structure={structure} />],
      }}
    />
  )
}
