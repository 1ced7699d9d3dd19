import { asInput, type Figure, type FigureInput, figure, noFigure, withSymbol } from '@shared/figure'
import type { ExportResult, ExportYear, TankerExport } from '@shared/results/layout'
import { ICE_CLASSES } from '@shared/study/iceClasses'
import { originAt } from '@shared/study/provenance'
import type { Facility } from '@shared/study/scenario'
import { methodOf } from '../../models/model'
import { CARGOES_TO_PAY, lostShareOf, roundTripDays, type StorageLog } from '../../models/ships/fleet'
import { polaris, riskIndexIn } from '../../models/ships/polaris'
import { shippingCautions, tankerCycle } from '../../models/ships/tankerCycle'
import { TANKER, type Voyage } from '../../models/ships/voyage'
import { statics } from '../figures'
import { input } from './lineFigures'
import type { Laying } from './lines'
import { type IceYear, LOADING_LIMIT } from './seaYear'
import { layoutSiteOf } from './site'
import { DAYS_TO_A_CARGO, STORAGE_BEYOND_A_CARGO } from './tankers'

function yearOf(
  shipping: TankerExport,
  { name, thickness }: IceYear,
  months: Voyage[],
): ExportYear & { lostShare: number } {
  const log: StorageLog = { stored: [], lost: [] }
  // A storm's loss is never quite nothing, and a millionth is not worth showing.
  const lostShare = Number(lostShareOf(shipping, months, shipping, log).toFixed(4))
  const trips = months.map((voyage) => roundTripDays(shipping, voyage, shipping.icebreakers))
  return {
    name,
    iceThickness: thickness,
    roundTripDays: trips.map((days) => (Number.isFinite(days) ? days : null)),
    ...log,
    lostShare,
  }
}

function routeInputs({ setting }: Laying): FigureInput[] {
  const { study } = setting
  const { route, storms } = layoutSiteOf(setting).seaway()
  const typedOr = (key: 'marketKm' | 'iceEdgeKm' | 'ridgeAllowance'): string =>
    study.field[key] === null ? 'Assumed' : originAt(study, `field.${key}`)
  return [
    withSymbol('L', input('Distance by sea to the market', 'km', route.distance / 1000, typedOr('marketKm'))),
    input('Distance to the ice edge', 'km', route.iceDistance / 1000, typedOr('iceEdgeKm')),
    withSymbol('r', input('Allowance for ridges', 'fraction', route.ridgeAllowance, typedOr('ridgeAllowance'))),
    input('Speed in open water', 'm/s', TANKER.openWaterSpeed, 'Assumed: an ice-going tanker of about 70 000 tonnes'),
    input(
      `Time with waves above ${LOADING_LIMIT} m, in the worst month`,
      'fraction',
      Math.max(...storms.shares),
      storms.origin,
    ),
  ]
}

export function exportResultOf(laying: Laying, facility: Facility, shipping: TankerExport): ExportResult {
  const { setting, scenario } = laying
  const site = layoutSiteOf(setting)
  const [seaway, years] = [site.seaway(), site.iceYears()]
  const typed = (key: string): string =>
    originAt(setting.study, `scenarios.${scenario.id}.facilities.${facility.id}.${key}`)
  const rate = withSymbol('q', input('Oil rate', 'Sm³/day', shipping.oilPerDay, `The design rate of ${facility.name}`))
  const cargoOrigin =
    facility.fleet.cargoM3 === null
      ? `Assumed: ${DAYS_TO_A_CARGO} days of oil, within the sizes of shuttle tankers`
      : typed('fleet.cargoM3')
  const cargo = withSymbol('C', input('Tanker cargo size', 'm³', shipping.cargo, cargoOrigin))
  const storageRule = statics('A cargo, and some days of oil', String.raw`S = C + n\,q`, 'Our assumption')
  const spareDays = withSymbol('n', input('Days beyond a cargo', 'days', STORAGE_BEYOND_A_CARGO, 'Assumed'))
  const storage = figure(
    'Storage',
    'm³',
    shipping.storage,
    facility.storageM3 === null
      ? { method: storageRule, inputs: [cargo, spareDays, rate] }
      : { origin: typed('storageM3') },
  )
  const iceIn = ({ name, thickest }: IceYear): FigureInput =>
    input(`Thickest level ice in ${name}`, 'm', thickest, years.origin)
  const cycle = (label: string, unit: string, value: number, key: 'planned' | 'hard', more: FigureInput[]): Figure =>
    figure(label, unit, value, {
      method: methodOf(tankerCycle),
      inputs: [rate, cargo, withSymbol('S', storage), iceIn(years[key]), ...routeInputs(laying), ...more],
      warnings: shippingCautions(years[key].thickest * (1 + seaway.route.ridgeAllowance), seaway[key]),
    })
  const pays = input('Cargoes a year that a further ship must lift', '', CARGOES_TO_PAY, 'Assumed')
  const ships = (label: string, key: 'tankers' | 'icebreakers'): Figure =>
    facility.fleet[key] === null
      ? cycle(label, '', shipping[key], 'planned', [pays])
      : figure(label, '', shipping[key], { origin: typed(`fleet.${key}`) })
  const [tankers, icebreakers] = [ships('Tankers', 'tankers'), ships('Icebreakers', 'icebreakers')]
  const fleet = [withSymbol('N', tankers), asInput(icebreakers)]
  const [planned, hard] = [yearOf(shipping, years.planned, seaway.planned), yearOf(shipping, years.hard, seaway.hard)]
  const trips = planned.roundTripDays.filter((days) => days !== null)
  const iceClass = input(
    'Ice class',
    '',
    ICE_CLASSES[shipping.iceClass],
    'The lightest that may sail normally in ten tenths of that ice',
  )
  return {
    ...shipping,
    planned,
    hard,
    figures: {
      storage,
      tankers,
      icebreakers,
      roundTrip:
        trips.length > 0
          ? cycle('Longest round trip', 'days', Math.max(...trips), 'planned', [])
          : noFigure('Longest round trip', 'days', 'The ice stops the ships in every month.'),
      iceClass: figure('POLARIS risk index', '', riskIndexIn(shipping.iceClass, years.hard.thickest), {
        method: methodOf(polaris),
        inputs: [iceClass, iceIn(years.hard)],
      }),
      lost: cycle('Oil shut in, in a planned year', 'fraction', planned.lostShare, 'planned', fleet),
      lostInHardWinter: cycle('Oil shut in, in a hard year', 'fraction', hard.lostShare, 'hard', fleet),
    },
  }
}
