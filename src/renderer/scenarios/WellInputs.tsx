import { countOf } from '@shared/format'
import { isFeasible } from '@shared/results/scenario'
import { isFlooded, type Reservoir } from '@shared/study/reservoir'
import { starterParts } from '@shared/study/starters'
import { JOSHI_VARIANTS, joshiInputs, WELL_ROLES, type WellGroup } from '@shared/study/wells'
import type { ReactNode } from 'react'
import { freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { AddMenu } from '../components/EntryChips'
import { Entry, More } from '../components/Panel'
import { Value } from '../components/Value'
import { Field, Fields } from '../fields/Field'
import { byId, Choice } from '../fields/Inputs'
import { DeclineFit } from './DeclineFit'
import { type InputsProps, RemoveEntry, useStartsOpen } from './inputs'
import { addStarterPart } from './notes'

const FIRST_RATE = 1000
const FIRST_INFLOW: WellGroup['inflow'] = {
  variant: 'joshi',
  permeabilityMd: 100,
  verticalPermeabilityMd: 10,
  viscosityCp: 2,
  formationVolumeFactor: 1.2,
  thickness: 30,
  length: 800,
  drainageRadius: 600,
  wellboreRadius: 0.1,
  drawdownBar: 30,
}

/** With no reservoir, these describe a well's whole life. */
const OWN_DECLINE = ['declineExponent', 'terminalDeclinePerYear', 'initialWaterCut', 'finalWaterCut', 'waterCutYears']

interface GroupProps {
  at: string
  group: WellGroup
  reservoir: Reservoir | undefined
}

function RateFields({ at, group, reservoir }: GroupProps): ReactNode {
  const { tryEdit } = useProject()
  if (reservoir?.fluid === 'gas') return null
  const source = group.inflow ? 'joshi' : reservoir && group.initialRateTonnesPerDay === 0 ? 'reservoir' : 'typed'
  const changesFor = (from: string) => [
    set(`${at}.inflow`, from === 'joshi' ? FIRST_INFLOW : null),
    ...(from === 'reservoir' ? [set(`${at}.initialRateTonnesPerDay`, 0)] : []),
    ...(from === 'typed' && reservoir && group.initialRateTonnesPerDay === 0
      ? [set(`${at}.initialRateTonnesPerDay`, FIRST_RATE)]
      : []),
  ]
  return (
    <>
      <Choice
        label="Initial rate is"
        value={source}
        options={{ ...(reservoir && { reservoir: "The reservoir's" }), typed: 'Typed', joshi: "From Joshi's equation" }}
        onValue={(from) => tryEdit(changesFor(from), 'Source of the initial rate')}
      />
      {source === 'joshi' && (
        <>
          <Field path={`${at}.inflow.variant`} options={JOSHI_VARIANTS} />
          <Fields at={`${at}.inflow`} keys={[...Object.keys(joshiInputs).slice(1), 'drawdownBar']} />
        </>
      )}
      {source === 'typed' && <Field path={`${at}.initialRateTonnesPerDay`} />}
    </>
  )
}

function ProducerFields({ result, ...props }: GroupProps & Pick<InputsProps, 'result'>): ReactNode {
  const { at, group, reservoir } = props
  const figures = isFeasible(result) ? result.wells.find(({ id }) => id === group.id) : undefined
  return (
    <>
      <div className="fields">
        <RateFields {...props} />
        <Fields at={at} keys={reservoir ? ['uptime'] : ['declinePerYear', 'uptime']} />
      </div>
      {figures && (
        <p className="note">
          Each well starts at <Value figure={figures.initialRate} /> and flows <Value figure={figures.uptime} /> of the
          time. {reservoir && `Its decline follows from what is left in ${reservoir.name}.`}
        </p>
      )}
      <More label={reservoir ? 'Failures' : 'Arps decline, water and failures'}>
        <div className="fields">
          <Fields at={at} keys={[...(reservoir ? [] : OWN_DECLINE), 'failuresPerYear', 'repairDays']} />
        </div>
        <p className="note">A well with no platform rig above it waits for open water to be repaired.</p>
        {!reservoir && <DeclineFit at={at} />}
      </More>
    </>
  )
}

function injectorNote(reservoir: Reservoir | undefined): string {
  if (!reservoir)
    return 'Injectors take slots, money and rig time. With a rate, you are warned if they cannot replace the liquid produced.'
  return isFlooded(reservoir)
    ? `With too few injectors, less of ${reservoir.name} is recovered. At a rate of zero they count by the reservoir's ratio; with a rate, by the oil that they replace.`
    : `${reservoir.name} needs no injection, so these wells add nothing.`
}

export function WellInputs({ scenario, result }: InputsProps): ReactNode {
  const { study, edit } = useProject()
  const { reservoirs } = study.field
  const startsOpen = useStartsOpen(scenario.wells)
  const list = `scenarios.${scenario.id}.wells`
  const blocks = starterParts(study, scenario)
  const choices = scenario.facilities
    .filter(({ wellSlots }) => wellSlots !== 0)
    .flatMap(({ id, name, wellSlots }) =>
      (['producers', 'injectors'] as const).map((role): [string, () => unknown] => {
        const free =
          (wellSlots ?? Infinity) -
          scenario.wells.reduce((used, group) => used + (group.facilityId === id ? group.count : 0), 0)
        const from = scenario.rigs.some((rig) => rig.kind === 'platform' && rig.facilityId === id)
          ? 'platform'
          : 'subsea'
        const title = `${name.slice(0, 150)} ${role}`
        return [
          title,
          () => {
            const group = blocks[role](newId(), freeName(title, scenario.wells), id, Math.min(4, free), from)
            return edit(addStarterPart(scenario.id, 'wells', group), `Add ${title}`)
          },
        ]
      }),
    )
  return (
    <>
      {scenario.wells.map((group, i) => {
        const at = `${list}.${group.id}`
        const reservoir = reservoirs.find(({ id }) => id === group.reservoirId)
        return (
          <Entry
            key={group.id}
            name={group.name}
            brief={countOf(group.count, 'well')}
            startsOpen={i === 0 || startsOpen(group.id)}
          >
            <div className="fields">
              <Field path={`${at}.name`} label="Name" />
              <Field path={`${at}.facilityId`} label="At" options={byId(scenario.facilities)} />
              {reservoirs.length > 0 && (
                <Field path={`${at}.reservoirId`} options={byId(reservoirs, 'None: no limit')} />
              )}
              <Field path={`${at}.role`} options={WELL_ROLES} />
              <Field path={`${at}.count`} />
              <Field path={`${at}.cost`} millions />
              {group.role === 'injector' && <Field path={`${at}.injectionM3PerDay`} />}
            </div>
            {group.role === 'producer' ? (
              <ProducerFields at={at} group={group} reservoir={reservoir} result={result} />
            ) : (
              <p className="note">{injectorNote(reservoir)}</p>
            )}
            <RemoveEntry path={at} name={group.name} />
          </Entry>
        )
      })}
      {choices.length > 0 ? (
        <AddMenu label="Add wells" choices={choices} />
      ) : (
        <p className="muted">Wells need slots. Add a platform or subsea templates under Facilities first.</p>
      )}
    </>
  )
}
