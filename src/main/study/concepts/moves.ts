import { MOST_PRODUCERS, type Only } from '@shared/study/search'
import { LIGHT_ICE } from '../layout/standing'
import { type Ground, MOST_CENTRES, type Outlet } from './ground'
import { isTieBack, type Way } from './ways'
import type { Choices } from './writeScenario'

/** The choices to try next, one step up or down from the present ones. `step` is a factor above one. */
export type Move = (at: Choices, direction: 1 | -1, step: number, round: number) => Choices[]

const MOST = { producers: MOST_PRODUCERS, mobileRigs: 6, platformRigs: 2 }
const STORAGE_DAYS = [2, 5, 9, 15, 25]

export function outletsFor({ outlets }: Ground, { host, pipes }: Way): Outlet[] {
  if (pipes === 'nothing') return []
  const wanted = host === 'subseaToShore' ? 'landTerminal' : 'existingHost'
  return isTieBack(host) ? outlets.filter(({ kind }) => kind === wanted) : outlets
}

/** At least one more or one fewer. */
const stepped = (count: number, direction: number, step: number): number =>
  direction > 0 ? Math.max(count + 1, Math.round(count * step)) : Math.min(count - 1, Math.round(count / step))

/** Choices of kind are tried in the first and third rounds, since the sizes have moved by then. */
const seldom =
  (move: Move): Move =>
  (at, direction, step, round) =>
    round % 2 === 0 ? move(at, direction, step, round) : []

const oneOf = <Key extends keyof Choices>(key: Key, options: Choices[Key][]): Move =>
  seldom((at, direction) => (direction > 0 ? options.map((option) => ({ ...at, [key]: option })) : []))

const byOne =
  (key: 'centres' | 'mobileRigs' | 'platformRigs', least: number, most: number): Move =>
  (at, direction) =>
    at[key] + direction >= least && at[key] + direction <= most ? [{ ...at, [key]: at[key] + direction }] : []

function sizeMoves({ setting }: Ground, only: Only): (Move | false)[] {
  /** The injectors keep their ratio, and the capacity follows the wells or stays. */
  const wells =
    (capacityFollows: boolean): Move =>
    (at, direction, step) => {
      const producers = stepped(at.producers, direction, step)
      if (producers < 1 || producers > MOST.producers) return []
      const growth = producers / at.producers
      const injectors = only.injectors ?? Math.round(at.injectors * growth)
      return [{ ...at, producers, injectors, capacity: at.capacity * (capacityFollows ? growth : 1) }]
    }
  const injectors: Move = (at, direction, step) => {
    const count = stepped(at.injectors, direction, step)
    return count < 0 ? [] : [{ ...at, injectors: count }]
  }
  return [
    only.producers === undefined && wells(true),
    (at, direction, step) => [{ ...at, capacity: at.capacity * step ** direction }],
    only.producers === undefined && wells(false),
    only.injectors === undefined && setting.reservoirs.some(({ drive }) => drive === 'waterflood') && injectors,
  ]
}

function drillingMoves({ mobileRigs, site }: Ground, way: Way): (Move | false)[] {
  const jackUps = mobileRigs.filter((kind) => kind !== 'floating')
  const usesMobileRig = (at: Choices): boolean =>
    !way.hasDryTrees || at.platformRigs === 0 || (at.centres > 1 && way.satellite === 'template')
  /** Only a jack-up can drill through a platform's deck. */
  const isPossible = (at: Choices): boolean => at.platformRigs > 0 || at.mobileRig !== 'floating'
  const ofMobile =
    (move: Move): Move =>
    (at, ...rest) =>
      usesMobileRig(at) ? move(at, ...rest).filter(isPossible) : []
  // No jack-up could come to a well in trouble all winter, and the production platforms that stand in ice all have a rig.
  const isIcedIn = site.iceThickness > LIGHT_ICE && !isTieBack(way.host)
  const canGoWithoutRig = !isIcedIn && way.host !== 'island' && way.host !== 'semi' && jackUps.length > 0
  const withoutRig: Move = (at, direction) =>
    direction > 0 ? jackUps.map((mobileRig) => ({ ...at, platformRigs: 0, mobileRig })) : []
  return [
    ofMobile(oneOf('mobileRig', mobileRigs)),
    ofMobile(byOne('mobileRigs', 1, MOST.mobileRigs)),
    way.hasDryTrees && canGoWithoutRig && seldom(withoutRig),
    way.hasDryTrees && seldom(byOne('platformRigs', 1, MOST.platformRigs)),
    seldom(byOne('centres', way.fewestCentres, MOST_CENTRES)),
  ]
}

function exportMoves(ground: Ground, way: Way): (Move | false)[] {
  const storage: Move = (at, direction) => {
    const storageDays = STORAGE_DAYS[STORAGE_DAYS.indexOf(at.storageDays) + direction]
    return storageDays ? [{ ...at, storageDays }] : []
  }
  const compression: Move = (at, direction, step) => {
    const compressionYears = stepped(at.compressionYears ?? 20, direction, step)
    return compressionYears >= 2 && compressionYears <= 35 ? [{ ...at, compressionYears }] : []
  }
  const canKeepGas = way.pipes === 'all' && !isTieBack(way.host) && ground.hasGas && !ground.mustSellGas
  return [
    oneOf('outlet', outletsFor(ground, way)),
    canKeepGas && oneOf('pipesGasToo', [true, false]),
    way.hasTankers && seldom(storage),
    ground.mustSellGas && compression,
    ground.mustSellGas && oneOf('compressionYears', [null]),
  ]
}

export const movesFor = (ground: Ground, way: Way, only: Only): Move[] =>
  [...sizeMoves(ground, only), ...drillingMoves(ground, way), ...exportMoves(ground, way)].filter(
    (move) => move !== false,
  )
