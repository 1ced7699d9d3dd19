import { InputError } from '@shared/errors'
import { economicIndicators } from './economics/indicators'
import { iceGrowth } from './ice/growth'
import type { AnyModel } from './model'
import { arpsDecline } from './production/decline'
import { horizontalInflow } from './production/inflow'
import { subseaAvailability } from './production/uptime'
import { iformContour } from './statistics/contour'
import { annualMaxima, peaksOverThreshold } from './statistics/extremes'

export const MODELS: AnyModel[] = [
  annualMaxima,
  peaksOverThreshold,
  iformContour,
  iceGrowth,
  arpsDecline,
  horizontalInflow,
  subseaAvailability,
  economicIndicators,
]

export function modelById(id: string): AnyModel {
  const model = MODELS.find((candidate) => candidate.id === id)
  if (!model)
    throw new InputError(
      `There is no model "${id}". The models are: ${MODELS.map((known) => known.id).join(', ')}.`,
      'model',
    )
  return model
}
