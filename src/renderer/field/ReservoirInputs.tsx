import { keysOf } from '@shared/fields'
import { formatNumber } from '@shared/format'
import type { FilledReservoir, ReservoirPath, ReservoirProperty } from '@shared/results/field'
import { valueAt } from '@shared/study/paths'
import { DRIVES, FLUIDS, hasVolume, RESERVE_CASES, type Reservoir, TYPICAL_DRIVE } from '@shared/study/reservoir'
import { restatementOf } from '@shared/units/display'
import { reservoirUnit, type Units } from '@shared/views/field'
import type { ReactNode } from 'react'
import { useDisplay } from '../components/display'
import { More } from '../components/Panel'
import { Assumed } from '../fields/Assumed'
import { Field, type FieldProps } from '../fields/Field'
import { RemoveEntry } from '../scenarios/inputs'

interface Props {
  typed: Reservoir
  filled: FilledReservoir
  units: Units
}

/** These follow from the volume, and so have no typical value before there is one. */
const BY_SIZE = /^(recoverable|inPlace|areaKm2|wellRatePerDay)/
const LISTS = { recoverable: 'Recoverable', inPlace: 'In place' }

/** Left empty, it shows the value that it gets. */
function ReservoirField({
  typed,
  filled,
  units,
  path,
  ...look
}: Props & FieldProps & { path: ReservoirPath }): ReactNode {
  const unit = reservoirUnit(typed.fluid, path, units)
  const isKnown = hasVolume(typed) || !BY_SIZE.test(path)
  const why = isKnown && filled.assumed[path]
  return (
    <Field
      {...look}
      path={`field.reservoirs.${typed.id}.${path}`}
      shownAs={unit}
      hideUnit={look.hideLabel}
      placeholder={isKnown ? formatNumber(Number(valueAt(filled, path)) * unit.scale) : undefined}
      aside={why ? <Assumed why={why} /> : undefined}
    />
  )
}

function Volumes(props: Props): ReactNode {
  const { typed, filled, units } = props
  const { symbol } = reservoirUnit(typed.fluid, 'recoverable.middle', units)
  const restated = restatementOf(symbol, typed.fluid, useDisplay())
  return (
    <table className="table inputs" style={{ tableLayout: 'fixed' }}>
      <thead>
        <tr>
          <th>{restated?.symbol ?? symbol}</th>
          <th className="number">Low (P90)</th>
          <th className="number">Middle (P50)</th>
          <th className="number">High (P10)</th>
        </tr>
      </thead>
      <tbody>
        {keysOf(LISTS).map((list) => (
          <tr key={list}>
            <th scope="row" style={{ border: 0, verticalAlign: 'top' }}>
              {LISTS[list]}
            </th>
            {keysOf(RESERVE_CASES).map((key) => {
              const why = hasVolume(typed) && filled.assumed[`${list}.${key}`]
              return (
                <td key={key} className={why ? 'assumption' : undefined} title={why ? `Assumed: ${why}` : undefined}>
                  <ReservoirField {...props} path={`${list}.${key}`} label={`${LISTS[list]}, ${key}`} hideLabel />
                </td>
              )
            })}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function ReservoirInputs({ children, ...props }: Props & { children?: ReactNode }): ReactNode {
  const { typed, filled } = props
  const at = `field.reservoirs.${typed.id}`
  const isOil = typed.fluid === 'oil'
  const isSettled = typed.recoverable.middle !== null && typed.inPlace.middle !== null
  const field = (path: ReservoirProperty, label?: string): ReactNode => (
    <ReservoirField {...props} path={path} label={label} />
  )
  return (
    <>
      <div className="fields">
        <Field path={`${at}.name`} label="Name" />
        <Field path={`${at}.fluid`} options={FLUIDS} />
      </div>
      <Volumes {...props} />
      {!hasVolume(typed) && (
        <p className="note">Type the middle volume, recoverable or in place. All else can stay empty for now.</p>
      )}
      {isSettled && (
        <p className="note">
          The two middle volumes give a recovery factor of {formatNumber(100 * filled.recoveryFactor)}%.
        </p>
      )}
      <div className="fields">
        {!isSettled && field('recoveryFactor')}
        {isOil && (
          <Field
            path={`${at}.drive`}
            options={{ '': `Typical: ${DRIVES[TYPICAL_DRIVE].toLowerCase()}`, ...DRIVES }}
            aside={filled.assumed.drive ? <Assumed why={filled.assumed.drive} /> : undefined}
          />
        )}
        {field('wellRatePerDay', 'Initial well rate')}
        {filled.drive === 'waterflood' && field('injectorsPerProducer', 'Injectors per producer')}
        {field('depth', 'Depth')}
        {field('areaKm2')}
      </div>
      <More label="Pressure, temperature and fluid">
        <div className="fields">
          {field('pressure')}
          {field('temperature', 'Temperature')}
          {isOil ? field('gasOilRatio') : field('condensateRatio')}
          {field('apiGravity', isOil ? undefined : 'Condensate gravity')}
          {field('gasGravity')}
        </div>
      </More>
      {children}
      <RemoveEntry path={at} name={typed.name} />
    </>
  )
}
