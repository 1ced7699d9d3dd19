import { fraction, nonNegative, positive } from '@shared/fields'
import { type Caution, symbol } from '../model'

export const TONNE = 1000
export const KILOMETRE = 1000

/** The days of ice in a year from which a site counts as fully Arctic. */
export const ARCTIC_ICE_DAYS = 240

/** From 0 in open water to 1 in a full Arctic winter. Every Arctic allowance grows with it, so none comes as a step. */
export const iceExposureOf = (iceDays: number): number => Math.min(1, iceDays / ARCTIC_ICE_DAYS)

export const siteInputs = {
  waterDepth: symbol('d', positive('Water depth', 'm', 4000)),
  significantWaveHeight: symbol('H_s', nonNegative('Significant wave height', 'm', 30)),
  iceThickness: symbol('h', nonNegative('Design ice thickness', 'm', 20).default(0)),
  iceExposure: symbol('x', fraction('Exposure to ice').default(0)),
}
export const topsideInput = symbol('W_t', nonNegative('Topside weight', 'kg', 1e9))

export const assumedInIce = (isInIce: boolean, what: string): Caution =>
  isInIce && { code: 'arctic-assumption', message: `${what} is an assumption: no published figure was found for it.` }
