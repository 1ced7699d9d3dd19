import { formatNumber } from '@shared/format'
import type { LayoutResult } from '@shared/results/layout'
import { FACILITY_KINDS } from '@shared/study/layout'
import { type Facility, type Scenario, wellsAt } from '@shared/study/scenario'
import { coordinatesText, courseText } from '@shared/views/map/words'
import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { More } from '../components/Panel'
import { Field } from '../fields/Field'
import { byId } from '../fields/Inputs'
import { PlaceFields } from '../map/PlaceFields'

const INCHES = { symbol: 'in', scale: 1 / 0.0254 }

export interface FacilityProps {
  scenario: Scenario
  facility: Facility
  layout: LayoutResult | null
}

const pathOf = ({ scenario, facility }: FacilityProps): string => `scenarios.${scenario.id}.facilities.${facility.id}`
const estimated = (value: number | null | undefined, scale = 1): string =>
  value == null ? 'estimated' : formatNumber(value * scale)
export const separates = ({ kind }: Pick<Facility, 'kind'>): boolean =>
  kind !== null && kind !== 'template' && kind !== 'wellheadPlatform'
export const liesAway = ({ kind }: Pick<Facility, 'kind'>): boolean =>
  kind === 'existingHost' || kind === 'landTerminal'

function Standing(props: FacilityProps): ReactNode {
  const { field, structures } = useProject().study
  const { scenario, facility, layout } = props
  const at = pathOf(props)
  const placed = layout?.facilities.find(({ id }) => id === facility.id)
  const landmarks =
    facility.kind === 'existingHost' ? field.hosts : facility.kind === 'landTerminal' ? field.landfalls : []
  const landmark = landmarks.find(({ id }) => id === facility.atId)
  const bases = structures.filter(({ kind }) => kind === 'gravityBase')
  return (
    <>
      {landmarks.length > 0 && <Field path={`${at}.atId`} options={byId(landmarks, 'A place of its own')} />}
      {landmark?.place ? (
        <p className="note field wide">
          {placed &&
            `It lies ${courseText(placed)} of the centre${placed.coordinates ? `, at ${coordinatesText(placed.coordinates)}` : ''}. `}
          Move it on the Field screen.
        </p>
      ) : (
        <PlaceFields
          path={`${at}.place`}
          spot={placed}
          centre={layout?.centre ?? null}
          placeholder={liesAway(facility) ? 'not placed' : 'at the centre'}
        />
      )}
      {wellsAt(scenario, facility.id) > 0 && (
        <Field path={`${at}.reachKm`} placeholder={estimated(placed?.reach, 1e-3)} />
      )}
      {facility.kind === 'gravityBase' && bases.length > 0 && (
        <Field path={`${at}.structureId`} options={byId(bases, facility.isEstimated ? 'Sized for it' : 'None')} />
      )}
    </>
  )
}

function LineFields({ input, ...props }: FacilityProps & { input: 'line' | 'gasLine' }): ReactNode {
  const at = `${pathOf(props)}.${input}`
  const line = props.layout?.lines.find((each) => each.ownerId === props.facility.id && each.input === input)
  const noun = input === 'line' ? 'line' : 'gas line'
  const bore = line?.size.reason === null ? line.size.bore : null
  return (
    <>
      <Field
        path={`${at}.lengthKm`}
        label={`Length of the ${noun}`}
        placeholder={line ? estimated(line.duty.length, 1e-3) : 'from the map'}
      />
      <Field
        path={`${at}.bore`}
        label={`Bore of the ${noun}`}
        shownAs={INCHES}
        placeholder={estimated(bore, INCHES.scale)}
      />
    </>
  )
}

function Shipping(props: FacilityProps): ReactNode {
  const at = pathOf(props)
  const shipping = props.layout?.exports.find(({ facilityId }) => facilityId === props.facility.id)
  return (
    <>
      <Field path={`${at}.storageM3`} placeholder={estimated(shipping?.storage)} />
      <Field path={`${at}.fleet.tankers`} placeholder={estimated(shipping?.tankers)} />
      <Field path={`${at}.fleet.cargoM3`} placeholder={estimated(shipping?.cargo)} />
      <Field path={`${at}.fleet.icebreakers`} placeholder={estimated(shipping?.icebreakers)} />
    </>
  )
}

/** What a facility is, where it stands, and how its oil and gas leave. */
export function FacilityLayout(props: FacilityProps): ReactNode {
  const { scenario, facility, layout } = props
  const { kind, hostId, gasToId, loadsTankers } = facility
  const at = pathOf(props)
  const others = scenario.facilities.filter((other) => other !== facility)
  const hasGasLine =
    gasToId !== null || layout?.lines.some(({ ownerId, input }) => ownerId === facility.id && input === 'gasLine')
  const isWellhead = kind !== null && !separates(facility)
  return (
    <>
      <div className="fields">
        <Field path={`${at}.name`} label="Name" />
        <Field path={`${at}.kind`} label="Kind" options={{ '': 'None: only its typed costs', ...FACILITY_KINDS }} />
        {kind !== null && <Standing {...props} />}
      </div>
      <div className="fields">
        <Field
          path={`${at}.hostId`}
          label={isWellhead ? 'Its well stream goes to' : 'Its oil goes to'}
          options={byId(others, isWellhead ? 'No host yet' : loadsTankers ? 'Tankers' : 'Export')}
        />
        {separates(facility) && others.length > 0 && (
          <Field path={`${at}.gasToId`} options={byId(others, 'Where its oil goes')} />
        )}
      </div>
      {kind !== null && (hostId !== null || hasGasLine) && (
        <div className="fields">
          {hostId !== null && <LineFields {...props} input="line" />}
          {hasGasLine && <LineFields {...props} input="gasLine" />}
        </div>
      )}
      {(separates(facility) || loadsTankers) && <Field path={`${at}.loadsTankers`} />}
      {loadsTankers && (
        <More label="Storage and ships">
          <div className="fields">
            <Shipping {...props} />
          </div>
        </More>
      )}
    </>
  )
}
