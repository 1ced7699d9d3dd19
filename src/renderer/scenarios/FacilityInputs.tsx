import { countOf } from '@shared/format'
import { BEST_VESSEL } from '@shared/study/operations'
import { type Change, valueAt } from '@shared/study/paths'
import {
  COST_BASES,
  type CostItem,
  FACILITY_COST_LINES,
  type Facility,
  type Scenario,
  templatesOf,
  withSlots,
} from '@shared/study/scenario'
import { starterParts } from '@shared/study/starters'
import type { Study } from '@shared/study/study'
import type { ReactNode } from 'react'
import { freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { AddMenu } from '../components/EntryChips'
import { Entry, More } from '../components/Panel'
import { Field, Fields } from '../fields/Field'
import { byId } from '../fields/Inputs'
import { InputTable } from '../fields/InputTable'
import { type InputsProps, RemoveEntry, useStartsOpen } from './inputs'
import { addStarterPart } from './notes'

function FacilityFields({ scenario, facility }: { scenario: Scenario; facility: Facility }): ReactNode {
  const { vessels } = useProject().study.operations
  const list = `scenarios.${scenario.id}.facilities`
  const at = `${list}.${facility.id}`
  const rerouted = (latest: Study): Change[] =>
    (valueAt(latest, list) as Facility[])
      .filter(({ hostId }) => hostId === facility.id)
      .map(({ id }) => set(`${list}.${id}.hostId`, valueAt(latest, `${at}.hostId`)))
  return (
    <>
      <div className="fields">
        <Field path={`${at}.name`} label="Name" />
        <Fields at={at} keys={['readyDate', 'wellSlots']} />
        <Field
          path={`${at}.hostId`}
          label="Its oil goes to"
          options={byId(
            scenario.facilities.filter((other) => other !== facility),
            'Export',
          )}
        />
        <Field path={`${at}.phasing`} label="Phasing, by year up to ready" wide />
      </div>
      <InputTable<CostItem>
        path={`${at}.costs`}
        noun="cost"
        create={() => ({ id: newId(), line: 'other', cost: { amount: 0, currency: 'main' } })}
        columns={[
          { key: 'line', options: FACILITY_COST_LINES, width: 124 },
          { key: 'cost', millions: true, width: 152 },
          { key: 'basis', options: COST_BASES, width: 94 },
          {
            key: 'quantity',
            header: '×',

            instead: ({ basis }) =>
              basis === 'template' ? (
                <div className="number" title="Counted from the well slots" style={{ padding: '4px 7px' }}>
                  {templatesOf(withSlots(facility, scenario))}
                </div>
              ) : null,
          },
        ]}
      />
      <More label="Capacity, running costs and more">
        <div className="fields">
          <Field path={`${at}.oilCapacityTonnesPerDay`} placeholder="no limit" />
          <Field path={`${at}.liquidCapacityM3PerDay`} placeholder="no limit" />
          <Field path={`${at}.fixedOpex`} millions per="/year" />
          <Field path={`${at}.tariffPerBarrel`} per="/bbl" />
          <Field path={`${at}.abandonment`} millions />
          <Fields at={at} keys={['delayDays', 'slotsPerTemplate']} />
          <Field path={`${at}.waterDepth`} placeholder="the site's" />
          <Field path={`${at}.part`} placeholder="its own" />
          <Field
            path={`${at}.installedBy`}
            options={{ '': 'Not costed apart', [BEST_VESSEL]: 'The best vessel', ...byId(vessels) }}
          />
          <Field path={`${at}.isProtected`} />
        </div>
      </More>
      <RemoveEntry path={at} name={facility.name} also={rerouted} />
    </>
  )
}

export function FacilityInputs({ scenario }: InputsProps): ReactNode {
  const { study, edit } = useProject()
  const startsOpen = useStartsOpen(scenario.facilities)
  const blocks = starterParts(study, scenario)
  const choices = (
    [
      ['Platform', blocks.platform],
      ['Subsea templates', blocks.subsea],
      ['Pipeline', blocks.pipeline],
    ] as const
  ).map(([name, build]): [string, () => unknown] => [
    name,
    () =>
      edit(
        addStarterPart(scenario.id, 'facilities', build(newId(), freeName(name, scenario.facilities))),
        `Add ${name}`,
      ),
  ])
  return (
    <>
      {scenario.facilities.map((facility, i) => (
        <Entry
          key={facility.id}
          name={facility.name}
          startsOpen={i === 0 || startsOpen(facility.id)}
          brief={`ready ${facility.readyDate ?? 'as estimated'}${facility.wellSlots ? `, ${countOf(facility.wellSlots, 'slot')}` : ''}`}
        >
          <FacilityFields scenario={scenario} facility={facility} />
        </Entry>
      ))}
      <AddMenu label="Add a facility" choices={choices} />
    </>
  )
}
