import type { AnyModel } from '../model'
import { platformBuildingTime, subseaBuildingTime } from '../sizing/building'
import { fleetSize } from '../sizing/fleet'
import { hullSize } from '../sizing/hull'
import { islandSize } from '../sizing/island'
import { jacketWeight } from '../sizing/jacket'
import { pipeSteel, subseaSize } from '../sizing/subsea'
import { crewSize, hostModules, topsideWeight } from '../sizing/topside'
import { wellDuration } from '../sizing/wells'
import { marketLevel } from './market'
import { costRange } from './range'
import { adjustedRate } from './rate'
import { costRegression } from './regression'

export const ESTIMATE_MODELS: AnyModel[] = [
  topsideWeight,
  crewSize,
  hostModules,
  jacketWeight,
  islandSize,
  hullSize,
  fleetSize,
  subseaSize,
  pipeSteel,
  wellDuration,
  platformBuildingTime,
  subseaBuildingTime,
  marketLevel,
  adjustedRate,
  costRange,
  costRegression,
]
