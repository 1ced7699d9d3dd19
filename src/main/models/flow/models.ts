import { blackOil } from '../fluids/blackOil'
import { gasProperties } from '../fluids/gas'
import { geodesic } from '../geo/geodesic'
import type { AnyModel } from '../model'
import { subseaThickness } from '../pipe/wall'
import { compressor } from '../power/compressor'
import { pump } from '../power/pump'
import { iceResistance, iceSpeed } from '../ships/iceResistance'
import { polaris } from '../ships/polaris'
import { tankerCycle } from '../ships/tankerCycle'
import { beggsBrill } from './beggsBrill'
import { gasLine } from './gasLine'
import { hydrateInhibitor, hydrateTemperature } from './hydrates'
import { liquidLine } from './liquidLine'
import { lineSizing } from './sizing/model'
import { arrivalTemperature } from './temperature'

/** From the fluid to the market. */
export const FLOW_MODELS: AnyModel[] = [
  gasProperties,
  blackOil,
  geodesic,
  liquidLine,
  gasLine,
  beggsBrill,
  arrivalTemperature,
  hydrateTemperature,
  hydrateInhibitor,
  pump,
  compressor,
  subseaThickness,
  lineSizing,
  iceResistance,
  iceSpeed,
  polaris,
  tankerCycle,
]
