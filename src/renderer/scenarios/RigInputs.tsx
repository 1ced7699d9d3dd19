import { Button } from '@mantine/core'
import { countOf } from '@shared/format'
import type { RigResult } from '@shared/results/scenario'
import { RIG_KINDS, type Rig, type Scenario } from '@shared/study/scenario'
import { type ScenarioEntry, starterParts } from '@shared/study/starters'
import type { ReactNode } from 'react'
import { freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { AddMenu } from '../components/EntryChips'
import { Entry, More } from '../components/Panel'
import { Value } from '../components/Value'
import { Field, Fields } from '../fields/Field'
import { byId } from '../fields/Inputs'
import { type InputsProps, RemoveEntry } from './inputs'
import { addStarterPart } from './notes'

function RigFields({ scenario, rig, result }: { scenario: Scenario; rig: Rig; result?: RigResult }): ReactNode {
  const at = `scenarios.${scenario.id}.rigs.${rig.id}`
  const { study, edit } = useProject()
  const { structures, site } = study
  const isMobile = rig.kind !== 'platform'
  return (
    <>
      <div className="fields">
        <Field path={`${at}.kind`} options={RIG_KINDS} />
        {rig.kind === 'platform' && (
          <Field path={`${at}.facilityId`} label="Stands on" options={byId(scenario.facilities, 'Nothing yet')} />
        )}
        {rig.kind === 'arcticJackUp' && <Field path={`${at}.stopThickness`} />}
        {(rig.kind === 'conventionalJackUp' || rig.kind === 'floating') && <Field path={`${at}.leaveBeforeIceDays`} />}
        <Fields at={at} keys={['availableFrom', 'daysPerWell']} />
        {isMobile && <Field path={`${at}.seasonDays`} placeholder="from the site" />}
        {isMobile && <Field path={`${at}.maxWaterDepth`} placeholder="typical of its kind" />}
      </div>
      {result?.season && (
        <p>
          Season: <Value figure={result.season} />
          {result.wellsPerSeason === null
            ? `. ${result.season.reason}`
            : `, time for ${countOf(result.wellsPerSeason, 'whole well')}.`}
        </p>
      )}
      {isMobile && rig.seasonDays !== null && site.sources.airTemperature && (
        <Button
          style={{ alignSelf: 'start' }}
          onClick={() => edit([set(`${at}.seasonDays`, null)], `Season of ${rig.name} from the site`)}
        >
          Take the season from the site's record
        </Button>
      )}
      <More label={isMobile ? 'Name, rates and season' : 'Name and rates'}>
        <div className="fields">
          <Field path={`${at}.name`} label="Name" />
          <Field path={`${at}.dayRate`} per="/day" />
          <Field path={`${at}.standbyRate`} per="/day" />
          <Field path={`${at}.mobilisation`} millions per={isMobile ? '/season' : ''} />
          {isMobile && (
            <>
              {rig.kind === 'arcticJackUp' && (
                <Field
                  path={`${at}.structureId`}
                  label="Limited by the structure"
                  options={byId(
                    structures.filter(({ kind }) => kind === 'arcticJackUp'),
                    'None',
                  )}
                />
              )}
              <Field path={`${at}.demobilisationDays`} />
              {rig.kind === 'arcticJackUp' && <Field path={`${at}.designThickness`} placeholder="the structure's" />}
              <Fields at={at} keys={['keepsReliefTime', 'suspendsOverWinter']} />
              {rig.suspendsOverWinter && <Field path={`${at}.reentryDays`} />}
            </>
          )}
        </div>
        <p className="note">
          Standby is paid for every idle day between the rig's first well and its last, winters included.
        </p>
        <RemoveEntry path={at} name={rig.name} />
      </More>
    </>
  )
}

export function RigInputs({ scenario, result }: InputsProps): ReactNode {
  const { study, edit } = useProject()
  const blocks = starterParts(study, scenario)
  const withoutRig = scenario.facilities.find(
    ({ id, wellSlots }) => wellSlots !== 0 && !scenario.rigs.some((rig) => rig.facilityId === id),
  )
  const create = (rig: ScenarioEntry<'rigs'>): Promise<boolean> =>
    edit(addStarterPart(scenario.id, 'rigs', rig), 'Add a rig')
  const jackUp = () => blocks.jackUp(newId(), freeName('Jack-up', scenario.rigs))
  // No project has rates of its own for one, so it is always estimated.
  const floating = (): ScenarioEntry<'rigs'> => ({
    ...starterParts(study).jackUp(newId(), freeName(RIG_KINDS.floating, scenario.rigs)),
    kind: 'floating',
  })
  return (
    <>
      {scenario.rigs.map((rig) => (
        <Entry key={rig.id} name={rig.name} startsOpen>
          <RigFields scenario={scenario} rig={rig} result={result.rigs.find(({ id }) => id === rig.id)} />
        </Entry>
      ))}
      <p className="note">
        A platform rig drills its own facility's wells all year. Jack-ups and floating rigs share the other wells, from
        ice clearance until the ice stops them.
      </p>
      <AddMenu
        label="Add a rig"
        choices={[
          [
            RIG_KINDS.platform,
            () => create(blocks.platformRig(newId(), freeName('Platform rig', scenario.rigs), withoutRig?.id ?? null)),
          ],
          [RIG_KINDS.arcticJackUp, () => create(jackUp())],
          [RIG_KINDS.conventionalJackUp, () => create({ ...jackUp(), kind: 'conventionalJackUp' })],
          [RIG_KINDS.floating, () => create(floating())],
        ]}
      />
    </>
  )
}
