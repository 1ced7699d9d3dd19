import { keysOf } from '@shared/fields'
import { countOf, lowerFirst } from '@shared/format'
import { FACILITY_KINDS, type FacilityKind } from '@shared/study/layout'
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
import { type ScenarioEntry, starterParts } from '@shared/study/starters'
import type { Study } from '@shared/study/study'
import type { ReactNode } from 'react'
import { freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { AddMenu } from '../components/EntryChips'
import { Entry, More } from '../components/Panel'
import { Field, Fields } from '../fields/Field'
import { byId } from '../fields/Inputs'
import { InputTable } from '../fields/InputTable'
import { FacilityLayout, type FacilityProps, liesAway, separates } from './FacilityLayout'
import { type InputsProps, RemoveEntry, useStartsOpen } from './inputs'
import { addStarterPart } from './notes'

function TypedCosts({ scenario, facility }: FacilityProps): ReactNode {
  const at = `scenarios.${scenario.id}.facilities.${facility.id}`
  return (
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
  )
}

function FacilityFields(props: FacilityProps): ReactNode {
  const { scenario, facility } = props
  const { vessels } = useProject().study.operations
  const list = `scenarios.${scenario.id}.facilities`
  const at = `${list}.${facility.id}`
  const rerouted = (latest: Study): Change[] =>
    (valueAt(latest, list) as Facility[]).flatMap(({ id, hostId, gasToId }) => [
      ...(hostId === facility.id ? [set(`${list}.${id}.hostId`, valueAt(latest, `${at}.hostId`))] : []),
      ...(gasToId === facility.id ? [set(`${list}.${id}.gasToId`, null)] : []),
    ])
  const costs = (
    <>
      <div className="fields">
        <Fields at={at} keys={['readyDate', 'wellSlots']} />
        <Field path={`${at}.phasing`} label="Phasing, by year up to ready" wide />
      </div>
      <TypedCosts {...props} />
    </>
  )
  return (
    <>
      <FacilityLayout {...props} />
      {facility.kind !== null && <Field path={`${at}.isEstimated`} />}
      {facility.isEstimated ? (
        <More label="Dates, slots and typed costs" startsOpen={facility.costs.length > 0}>
          {costs}
        </More>
      ) : (
        costs
      )}
      <More label="Capacity, running costs and more">
        <div className="fields">
          {['oilCapacityTonnesPerDay', 'liquidCapacityM3PerDay', 'gasCapacityM3PerDay'].map((key) => (
            <Field key={key} path={`${at}.${key}`} placeholder="no limit" />
          ))}
          <Field path={`${at}.compressionYear`} placeholder="never" />
          <Field path={`${at}.fixedOpex`} millions per="/year" />
          <Field path={`${at}.tariffPerBarrel`} per="/bbl" />
          <Field path={`${at}.gasTariff`} per="/Sm³" />
          <Field path={`${at}.abandonment`} millions />
          <Fields at={at} keys={['delayDays', 'slotsPerTemplate']} />
          <Field path={`${at}.waterDepth`} placeholder="the site's" />
          <Field path={`${at}.part`} placeholder="its own" />
          <Field
            path={`${at}.installedBy`}
            options={{ '': 'Not costed separately', [BEST_VESSEL]: 'The best vessel', ...byId(vessels) }}
          />
          <Field path={`${at}.isProtected`} />
        </div>
      </More>
      <RemoveEntry path={at} name={facility.name} also={rerouted} />
    </>
  )
}

/** A new facility, joined up in the way that is usual for its kind. */
function facilityOfKind(study: Study, scenario: Scenario, kind: FacilityKind): ScenarioEntry<'facilities'> {
  const { facilities } = scenario
  const landmarks = kind === 'existingHost' ? study.field.hosts : kind === 'landTerminal' ? study.field.landfalls : []
  const at = landmarks.find(({ id }) => !facilities.some(({ atId }) => atId === id))
  const made = starterParts(study).facility(newId(), freeName(at?.name ?? FACILITY_KINDS[kind], facilities), kind)
  if (liesAway({ kind })) return { ...made, atId: at?.id ?? null }
  return separates({ kind })
    ? { ...made, loadsTankers: true }
    : { ...made, hostId: facilities.find(separates)?.id ?? null }
}

function briefOf({ name, kind, readyDate, wellSlots }: Facility): string {
  const what = kind !== null && !name.startsWith(FACILITY_KINDS[kind]) && lowerFirst(FACILITY_KINDS[kind])
  return [what, readyDate && `ready ${readyDate}`, wellSlots && countOf(wellSlots, 'slot')].filter(Boolean).join(', ')
}

export function FacilityInputs({ scenario, result }: InputsProps): ReactNode {
  const { study, edit } = useProject()
  const startsOpen = useStartsOpen(scenario.facilities)
  const create = (facility: ScenarioEntry<'facilities'>): Promise<boolean> =>
    edit(addStarterPart(scenario.id, 'facilities', facility), `Add ${facility.name}`)
  const pipeline = () => starterParts(study).pipeline(newId(), freeName('Pipeline', scenario.facilities))
  return (
    <>
      {scenario.facilities.map((facility, i) => (
        <Entry
          key={facility.id}
          name={facility.name}
          startsOpen={i === 0 || startsOpen(facility.id)}
          brief={briefOf(facility)}
        >
          <FacilityFields scenario={scenario} facility={facility} layout={result.layout} />
        </Entry>
      ))}
      <AddMenu
        label="Add a facility"
        choices={[
          ...keysOf(FACILITY_KINDS).map((kind): [string, () => unknown] => [
            FACILITY_KINDS[kind],
            () => create(facilityOfKind(study, scenario, kind)),
          ]),
          ['Pipeline, as a typed cost', () => create(pipeline())],
        ]}
      />
    </>
  )
}
