import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { formatQuantity } from '@shared/format'
import { BASE_SHAPES, type BaseDuty } from '@shared/study/baseSizing'
import { GRAVITY } from '../../constants'
import { findRoot } from '../../numerics/roots'
import { areaOf, type Body, narrowestBody, widened } from './body'
import { type BaseSite, type Exposure, exposureOf, type Load, loadsOn, sheetLoadOn } from './quickLoads'
import { ballastFor, type Concrete, concreteOf, oilBuoyancy, spareRoom } from './weights'

export const WIDEST_BASE = 250
export const DEEPEST_WATER = 400
/**
 * The heights of cells that are tried, in m; the water may allow less or ask for more. The least of a fixed set of
 * costs, each of which is smooth, has no steps.
 */
const CELL_HEIGHTS = [0, 14, 20, 28, 38, 52, 70, 95]

export interface Foundation {
  seabedFriction: number
  bearingStrength: number
  /** The action factor times the resistance factor, over the factor on restoring weight. */
  stabilityFactor: number
}

export type SizingInputs = BaseSite & BaseDuty & Foundation

export interface Trial {
  body: Body
  storm: Load
  ice: Load
  concrete: Concrete
  moment: number
  ballast: number
  onBottomMass: number
  cost: number
  /** Shares, each negative where the base is too small: of the cells' room, and of the seabed's strength. */
  room: number
  bearing: number
}

function tryOut(body: Body, exposure: Exposure, inputs: SizingInputs): Trial {
  const { topsideMass, stabilityFactor, seabedFriction } = inputs
  const sheetLoad = sheetLoadOn(exposure, body)
  const { storm, ice, roofMoment } = loadsOn(exposure, body, sheetLoad, topsideMass)
  const [shear, bending] = [Math.max(storm.shear, ice.shear), Math.max(storm.moment, ice.moment)]
  // Pressure on the roof turns the base against the wave, so it counts only where it is the greater.
  const moment = Math.max(bending, roofMoment)
  const [radius, plan] = [body.baseDiameter / 2, areaOf(body.baseDiameter)]
  const concrete = concreteOf(body, exposure, inputs, bending, sheetLoad)
  const neededMass = (stabilityFactor * Math.max(shear / seabedFriction, moment / radius)) / GRAVITY
  // The topside is no help, since a base often stands a winter before it gets one.
  const ownMass = concrete.restingMass - oilBuoyancy(inputs)
  const ballast = ballastFor(neededMass - ownMass)
  const onBottomMass = Math.max(neededMass, ownMass) + topsideMass
  // It presses hardest with water in place of the oil.
  const edgePressure = (GRAVITY * (onBottomMass + oilBuoyancy(inputs)) + (4 * moment) / radius) / plan
  return {
    body,
    storm,
    ice,
    concrete,
    moment,
    ballast,
    onBottomMass,
    cost: concrete.volume * inputs.concretePrice + (ballast / 1000) * inputs.ballastPrice,
    room: spareRoom(body, exposure, inputs, ballast),
    bearing: 1 - edgePressure / inputs.bearingStrength,
  }
}

const concreteCost = ({ concrete }: Trial, { concretePrice }: SizingInputs): number => concrete.volume * concretePrice
const marginOf = ({ room, bearing }: Trial): number => Math.min(room, bearing)

/** The narrowest that passes. Failing that, the last that was tried: the widest, or one too dear to beat `toBeat`. */
function widenUntilItPasses(narrowest: Body, exposure: Exposure, inputs: SizingInputs, toBeat: number): Trial {
  const at = (diameter: number): Trial => tryOut(widened(narrowest, diameter), exposure, inputs)
  let narrow = tryOut(narrowest, exposure, inputs)
  while (marginOf(narrow) < 0 && narrow.body.baseDiameter < WIDEST_BASE && concreteCost(narrow, inputs) < toBeat) {
    const wide = at(Math.min(WIDEST_BASE, 1.3 * narrow.body.baseDiameter))
    if (marginOf(wide) >= 0) {
      const least = findRoot(
        (diameter) => marginOf(at(diameter)),
        narrow.body.baseDiameter,
        wide.body.baseDiameter,
        1e-3,
      )
      return at(least + 2e-3)
    }
    narrow = wide
  }
  return narrow
}

function refuse(nearest: Trial, { shape, bearingStrength, storageVolume }: SizingInputs): never {
  const subject = `No ${shape === 'cheapest' ? 'gravity base' : shape} up to ${WIDEST_BASE} m wide passes`
  if (nearest.room >= 0)
    throw new InputError(
      `${subject}: it would press on the seabed with more than ${formatQuantity(bearingStrength, 'Pa')}.`,
      'bearingStrength',
    )
  const cause = nearest.ice.shear > nearest.storm.shear ? 'ice' : 'storm'
  const load = formatQuantity(Math.max(nearest.ice.shear, nearest.storm.shear), 'N')
  const contents = [
    ...(storageVolume > 0 ? [`${formatQuantity(storageVolume, 'm³')} of oil`] : []),
    ...(nearest.ballast > 0 ? [`the ballast that holds it against ${load} from the ${cause}`] : []),
  ]
  throw new InputError(
    `${subject}: its cells have no room for ${contents.join(' and ') || 'the wells'}.`,
    storageVolume > 0 ? 'storageVolume' : '',
  )
}

/** The cheapest base that passes, with the site as it met it. Refuses, with the reason, where there is none. */
export function cheapestBase(inputs: SizingInputs): Trial & { exposure: Exposure } {
  const { waterDepth, tidalRange, shape } = inputs
  if (waterDepth > DEEPEST_WATER)
    throw new InputError(`No gravity base can be built for more than ${DEEPEST_WATER} m of water.`, 'waterDepth')
  if (waterDepth - tidalRange / 2 < 1)
    throw new InputError(
      'A gravity base cannot be floated in, since low tide leaves less than 1 m of water.',
      'waterDepth',
    )
  const exposure = exposureOf(inputs)
  let best: Trial | undefined
  let nearest: Trial | undefined
  for (const each of shape === 'cheapest' ? keysOf(BASE_SHAPES).reverse() : [shape]) {
    let lastHeight = 0
    for (const cellHeight of CELL_HEIGHTS) {
      const narrowest = narrowestBody(each, cellHeight, exposure, inputs)
      if (narrowest.baseHeight === lastHeight) continue
      lastHeight = narrowest.baseHeight
      const trial = widenUntilItPasses(narrowest, exposure, inputs, best?.cost ?? Infinity)
      if (marginOf(trial) >= 0 && trial.cost < (best?.cost ?? Infinity)) best = trial
      if (!nearest || marginOf(trial) > marginOf(nearest)) nearest = trial
      // Higher cells on the narrowest plan only take more concrete.
      if (best && trial.body.baseDiameter === narrowest.baseDiameter && concreteCost(trial, inputs) >= best.cost) break
    }
  }
  return best ? { ...best, exposure } : refuse(nearest as Trial, inputs)
}
