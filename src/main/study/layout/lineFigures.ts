import { asInput, type Figure, type FigureInput, figure, noFigure, withSymbol } from '@shared/figure'
import type { LaidLine, LineFigure, LineResult } from '@shared/results/layout'
import { LINE_MACHINES, LINE_PROTECTIONS } from '@shared/results/lines'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Facility } from '@shared/study/scenario'
import { lineCautions, lineSizing } from '../../models/flow/sizing/model'
import { profileOf } from '../../models/flow/sizing/profile'
import { COVER_BELOW_GOUGE, isWellStream, SERVICE_RULES } from '../../models/flow/sizing/rules'
import { capacityOf, highestInlet } from '../../models/flow/sizing/sizeLine'
import { wallsFor } from '../../models/flow/sizing/steel'
import { Stream } from '../../models/flow/sizing/stream'
import { arrivalTemperature } from '../../models/flow/temperature'
import { geodesic } from '../../models/geo/geodesic'
import { methodOf } from '../../models/model'
import { subseaThickness } from '../../models/pipe/wall'
import { statics } from '../figures'
import { fluidsOf } from './lineDuty'
import { type Laying, legFrom, SHORTEST_LINE, typedLengthKm } from './lines'

export const input = (label: string, unit: string, value: number | string, origin: string): FigureInput => ({
  label,
  unit,
  value,
  origin,
})

const SIZED = `Computed: ${lineSizing.title}`

function lengthOf(laying: Laying, owner: Facility, line: LaidLine, path: string): Figure {
  const kilometres = line.duty.length / 1000
  const leg = legFrom(laying, owner, line.input)
  if (!leg || typedLengthKm(leg) !== null) {
    const key = owner[line.input].lengthKm === null ? 'line' : line.input
    return figure('Length', 'km', kilometres, { origin: originAt(laying.setting.study, `${path}.${key}.lengthKm`) })
  }
  if (line.duty.length === SHORTEST_LINE)
    return figure('Length', 'km', kilometres, {
      origin: 'Assumed: the shortest line, between facilities that stand together',
    })
  const ends = [leg.from, leg.to].flatMap(({ name, coordinates, east, north, isPlaced }) => {
    const origin = isPlaced ? 'Its place' : "The field's centre, since it has no place"
    return coordinates
      ? [
          input(`Latitude of ${name}`, '°', coordinates.latitudeDeg, origin),
          input(`Longitude of ${name}`, '°', coordinates.longitudeDeg, origin),
        ]
      : [
          input(`${name}, east of the centre`, 'km', east / 1000, origin),
          input(`${name}, north of the centre`, 'km', north / 1000, origin),
        ]
  })
  const method = leg.from.coordinates
    ? methodOf(geodesic)
    : statics('Straight line', String.raw`L = \sqrt{\Delta x^2 + \Delta y^2}`, 'Geometry')
  return figure('Length', 'km', kilometres, { method, inputs: ends })
}

/** What flows, and between which pressures. */
function flowInputs({ duties }: Laying, { ownerId, service, duty }: LaidLine, length: Figure): FigureInput[] {
  const of = duties.get(ownerId)
  const fluids = of?.reservoir ? of.reservoir.name : 'a typical reservoir, since the wells have none'
  const rates = [
    input('Oil or condensate', 'Sm³/day', duty.oilPerDay, 'The design rate of its wells'),
    input('Gas', 'Sm³/day', duty.gasPerDay, 'The design rate of its wells'),
    input('Water', 'm³/day', duty.waterPerDay, 'Assumed from the drive and the rates'),
  ].filter(({ value }) => value !== 0)
  const supply = isWellStream(service)
    ? `Assumed from the pressure and depth of ${fluids}`
    : 'Assumed: what the plant delivers'
  return [
    ...rates,
    withSymbol('L', length),
    input('Water depth at the inlet', 'm', duty.inletDepth, "The facility's, or the site's"),
    input('Water depth at the outlet', 'm', duty.outletDepth, "The facility's, or the site's"),
    input('Pressure at hand at the inlet', 'Pa', duty.supplyPressure, supply),
    withSymbol(
      'p_2',
      input(
        'Pressure needed at the outlet',
        'Pa',
        duty.deliveryPressure,
        'Assumed for its service, or that of the line it joins',
      ),
    ),
    ...(of && duty.oilPerDay > 0 ? [input('Oil gravity', '°API', fluidsOf(of).apiGravity, `Of ${fluids}`)] : []),
    ...(duty.gasPerDay > 0 ? [input('Gas gravity', '', duty.gasGravity, `Of ${fluids}`)] : []),
  ]
}

function wallOf({ duty, size }: LaidLine, bore: Figure): Figure {
  const { burst, collapse, laying } = wallsFor(duty, size.bore, size.designPressure)
  const byCode = `Computed: ${subseaThickness.title}, in grade X65`
  return figure('Wall', 'mm', 1000 * size.wall, {
    method: statics('The thickest of three walls', String.raw`t = \max(t_b,\ t_c,\ t_l)`, subseaThickness.source),
    inputs: [
      withSymbol('t_b', input('Against burst', 'mm', 1000 * burst, byCode)),
      withSymbol('t_c', input('Against collapse', 'mm', 1000 * collapse, byCode)),
      withSymbol('t_l', input('For laying', 'mm', 1000 * laying, 'Assumed: a 45th of the diameter, and at least 8 mm')),
      input('Design pressure', 'Pa', size.designPressure, 'The shut-in pressure, or a tenth above the highest in flow'),
      input('Maximum water depth', 'm', Math.max(duty.inletDepth, duty.outletDepth), "The facility's, or the site's"),
      asInput(bore),
    ],
  })
}

function arrivalOf({ setting: { study } }: Laying, { duty, size }: LaidLine, length: Figure, bore: Figure): Figure {
  const { massRate, heatRate } = new Stream(duty)
  const typedOr = (key: 'seabedTemperature' | 'waxTemperature', assumed: string): string =>
    study.field[key] === null ? `Assumed: ${assumed}` : originAt(study, `field.${key}`)
  return figure('Arrival temperature', '°C', size.arrivalTemperature, {
    method: {
      title: arrivalTemperature.title,
      source: `${arrivalTemperature.source}. Gas is assumed to cool by 0.4 K for each bar that it loses, and a heated line is held at its limit`,
      formula: String.raw`T = T_a + (T_1 - T_a)\exp\!\left(-\frac{\pi D U L}{\dot m c_p}\right) - \Delta T_{\text{expansion}}`,
    },
    inputs: [
      withSymbol(
        'T_1',
        input('Inlet temperature', '°C', duty.inletTemperature, 'Assumed from the reservoir, or for a plant'),
      ),
      withSymbol(
        'T_a',
        input(
          'Seabed temperature',
          '°C',
          duty.seabedTemperature,
          typedOr('seabedTemperature', '4 °C, or −1.5 °C under ice'),
        ),
      ),
      withSymbol('U', input('U-value, on the bore', 'W/m²K', size.uValue, SIZED)),
      withSymbol('\\dot m', input('Mass rate in a line', 'kg/s', (massRate * size.carriedShare) / size.count, SIZED)),
      withSymbol('c_p', input('Heat capacity', 'J/kg·K', heatRate / massRate, 'Assumed for oil, gas and water')),
      withSymbol('L', length),
      withSymbol('D', bore),
      input('Against hydrates and wax', '', LINE_PROTECTIONS[size.protection], SIZED),
      ...(duty.oilPerDay > 0
        ? [input('Wax appearance temperature', '°C', duty.waxTemperature, typedOr('waxTemperature', 'a typical crude'))]
        : []),
      ...(size.hydrateTemperature === null
        ? []
        : [input('Hydrate temperature at the inlet', '°C', size.hydrateTemperature, 'Computed: Towler and Mokhatab')]),
      ...(size.glycolRate > 0 ? [input('Lean glycol', 'kg/s', size.glycolRate, 'Computed: Hammerschmidt')] : []),
    ],
  })
}

function powerOf({ service, duty, size }: LaidLine, inlet: Figure): Figure {
  const { machine, efficiency } = SERVICE_RULES[service]
  return figure('Power', 'W', size.machinePower + size.heatingPower, {
    method: statics(
      "The line's machine and heating",
      'P = P_m + P_h',
      'A pump, or polytropic compression, and the heat that is lost',
    ),
    inputs: [
      withSymbol('P_m', input(LINE_MACHINES[machine], 'W', size.machinePower, SIZED)),
      withSymbol('P_h', input('Heating in flow', 'W', size.heatingPower, SIZED)),
      input('Pressure at hand at the inlet', 'Pa', duty.supplyPressure, 'Assumed for its service'),
      asInput(inlet),
      input("The machine's efficiency", 'fraction', efficiency, 'Assumed'),
      input('Fuel gas', 'Sm³/day', size.fuelPerDay, 'Assumed: gas turbines that are 33% efficient'),
    ],
  })
}

function trenchOf({ setting: { study, designBasis } }: Laying, { duty, size }: LaidLine): Figure {
  if (size.buriedLength === 0) {
    const { value } = designBasis.keelDepth
    return {
      ...noFigure(
        'Trench depth',
        'm',
        value === null ? 'The design basis has no keel depth.' : 'No keel reaches the line.',
      ),
      instead: 'not buried',
    }
  }
  return figure('Trench depth', 'm', size.trenchDepth, {
    method: statics(
      'Burial below the gouges',
      'z = g + c + D_o',
      'Geometry, wherever the keel is deeper than the water',
    ),
    inputs: [
      withSymbol('g', inputAt(study, 'operations.protection.gougeDepth')),
      withSymbol('c', input('Cover below the gouge', 'm', COVER_BELOW_GOUGE, 'Assumed')),
      withSymbol('D_o', input('Outer diameter', 'm', size.trenchDepth - duty.gougeDepth - COVER_BELOW_GOUGE, SIZED)),
      asInput(designBasis.keelDepth),
      input(
        'Buried length',
        'km',
        size.buriedLength / 1000,
        'Where the seabed, taken to slope evenly, is within reach of the keel',
      ),
    ],
  })
}

const ALONG_THE_LINE = statics(
  'Pressure along a line',
  String.raw`p_1 = p_2 + \int_0^L \left(\rho_s g\sin\theta + f\,\frac{\rho v^2}{2D}\right)dx`,
  "Marched from the outlet over the risers and the seabed, with Colebrook's friction for one phase and Beggs and Brill's holdup and friction for two",
)

function figuresOf(laying: Laying, owner: Facility, line: LaidLine): Record<LineFigure, Figure> {
  const { duty, size } = line
  const path = `scenarios.${laying.scenario.id}.facilities.${owner.id}`
  const length = lengthOf(laying, owner, line, path)
  const flow = flowInputs(laying, line, length)
  const warnings = lineCautions(duty, size)
  // The rule is a search among sizes, so no value has a place in its formula.
  const sized = (inputs: FigureInput[]) => ({
    method: methodOf(lineSizing),
    warnings,
    inputs: inputs.map(({ symbol: _, ...plain }) => plain),
  })
  const none = (label: string, unit: string): Figure => noFigure(label, unit, `The line cannot work: ${size.reason}.`)
  const worked = (label: string, unit: string, make: () => Figure): Figure =>
    size.reason === null ? make() : none(label, unit)
  const bore =
    duty.bore === null
      ? worked('Bore', 'm', () => figure('Bore', 'm', size.bore, sized(flow)))
      : figure('Bore', 'm', size.bore, { origin: originAt(laying.setting.study, `${path}.${line.input}.bore`) })
  const withBore = [...flow, withSymbol('D', bore), input('Lines side by side', '', size.count, SIZED)]
  const inletPressure = worked('Inlet pressure', 'Pa', () =>
    figure('Inlet pressure', 'Pa', size.inletPressure, { method: ALONG_THE_LINE, inputs: withBore, warnings }),
  )
  const highest = input(
    'Highest inlet pressure',
    'Pa',
    highestInlet(duty),
    'Assumed: with the most that a machine adds',
  )
  return {
    length,
    bore,
    inletPressure,
    wall: worked('Wall', 'mm', () => wallOf(line, bore)),
    arrivalTemperature: worked('Arrival temperature', '°C', () => arrivalOf(laying, line, length, bore)),
    power: worked('Power', 'W', () => powerOf(line, inletPressure)),
    trenchDepth: worked('Trench depth', 'm', () => trenchOf(laying, line)),
    capacity: worked('Capacity', 'fraction', () =>
      figure('Capacity, of its design rate', 'fraction', capacityOf(duty, size), sized([...withBore, highest])),
    ),
  }
}

export function lineResultOf(laying: Laying, owner: Facility, line: LaidLine): LineResult {
  return { ...line, figures: figuresOf(laying, owner, line), profile: profileOf(line.duty, line.size) }
}
