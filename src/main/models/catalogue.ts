import { InputError } from '@shared/errors'
import { BERGY_MODELS } from './bergy/models'
import { ESTIMATE_MODELS } from './costs/models'
import { economicIndicators } from './economics/indicators'
import { FLOW_MODELS } from './flow/models'
import { iceCrushing } from './ice/crushing'
import { iceGrowth } from './ice/growth'
import { multiLegIce } from './ice/legs'
import { iceRidge } from './ice/ridge'
import { elasticBeam, plasticCone } from './ice/sloping'
import { sprayIcing } from './ice/sprayIcing'
import { morisonCoefficients } from './loads/coefficients'
import { diffractionLoad } from './loads/diffraction'
import { morisonLoad } from './loads/morison'
import { roundBodyLoad } from './loads/roundBody'
import { windLoad } from './loads/wind'
import type { AnyModel } from './model'
import { subseaProtection } from './operations/protection'
import { heavePeriod, heaveResponse } from './operations/vessels'
import { weatherWindow } from './operations/windows'
import { arpsDecline } from './production/decline'
import { declineFit } from './production/declineFit'
import { horizontalInflow } from './production/inflow'
import { subseaAvailability } from './production/uptime'
import { fuelAndFlare } from './reservoir/fuel'
import { gasTank } from './reservoir/gasTank'
import { oilTank } from './reservoir/oilTank'
import { ranking } from './screening/ranking'
import { acceptability } from './screening/robustness'
import { iformContour } from './statistics/contour'
import { annualMaxima, peaksOverThreshold } from './statistics/extremes'
import { gravityBaseSizing } from './structures/gravityBase/sizing'
import { airGap, collarTank } from './structures/jackUp'
import { latticeWaveLoad } from './structures/lattice'
import { regularWaveModel } from './waves/regular'
import { jonswapModel } from './waves/spectrum'

/** Every model but Monte Carlo, which runs any of these. In the order of the work. */
export const PLAIN_MODELS: AnyModel[] = [
  annualMaxima,
  peaksOverThreshold,
  iformContour,
  regularWaveModel,
  morisonLoad,
  morisonCoefficients,
  diffractionLoad,
  roundBodyLoad,
  latticeWaveLoad,
  windLoad,
  iceGrowth,
  iceCrushing,
  elasticBeam,
  plasticCone,
  iceRidge,
  multiLegIce,
  sprayIcing,
  airGap,
  collarTank,
  jonswapModel,
  ...BERGY_MODELS,
  oilTank,
  gasTank,
  fuelAndFlare,
  arpsDecline,
  declineFit,
  horizontalInflow,
  subseaAvailability,
  gravityBaseSizing,
  ...ESTIMATE_MODELS,
  ...FLOW_MODELS,
  economicIndicators,
  weatherWindow,
  heavePeriod,
  heaveResponse,
  subseaProtection,
  ranking,
  acceptability,
]

export function findModel(models: AnyModel[], id: string): AnyModel {
  const model = models.find((candidate) => candidate.id === id)
  if (!model)
    throw new InputError(
      `There is no model "${id}". The models are: ${models.map((known) => known.id).join(', ')}.`,
      'model',
    )
  return model
}
