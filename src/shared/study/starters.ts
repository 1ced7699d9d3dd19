import type { z } from 'zod'
import { keysOf } from '../fields'
import type { Money } from './economics'
import type { FacilityKind } from './layout'
import { valueAt } from './paths'
import { isFlooded } from './reservoir'
import type { Scenario, scenarioSchema } from './scenario'
import type { Study } from './study'

export type ScenarioInput = z.input<typeof scenarioSchema>
export type ScenarioEntry<List extends 'facilities' | 'wells' | 'rigs'> = NonNullable<ScenarioInput[List]>[number]
export type Parts = Required<Pick<ScenarioInput, 'facilities' | 'wells' | 'rigs'>>

/** Follows the cost library. Where that lacks the rate, the cost is zero until it is typed. */
export const libraryRate = (rateId: string): Money => ({ amount: 0, currency: 'main', rateId })

const FIRST_WELL = { initialRateTonnesPerDay: 1000, declinePerYear: 0.1, uptime: 0.95 }

/** Leaves every size, date and cost of a facility to the estimate. */
export const ESTIMATED = { isEstimated: true, wellSlots: null, phasing: null, fixedOpex: null, abandonment: null }
const TIE_BACK_KM = 20
const SHORE_KM = 100

type Drilled = 'platform' | 'subsea'

/**
 * Building blocks for a scenario. Their costs are left to the estimate, unless they are to join a scenario whose
 * facilities are all typed: they then follow the project's own rates, as the rest of it does.
 */
export function starterParts(
  { economics, field }: Pick<Study, 'economics' | 'field'>,
  joins?: Pick<Scenario, 'facilities'>,
) {
  const isTyped =
    joins !== undefined && joins.facilities.length > 0 && !joins.facilities.some(({ isEstimated }) => isEstimated)
  const dateIn = (years: number): string => `${economics.valuationYear + years}-01-01`
  const reservoir = field.reservoirs.at(0)
  const reservoirId = reservoir?.id ?? null
  const landfall = field.landfalls.at(0)
  const wells =
    (role: 'Producer' | 'Injector') =>
    (id: string, name: string, facilityId: string, count: number, from: Drilled): ScenarioEntry<'wells'> => ({
      id,
      name,
      facilityId,
      count,
      reservoirId,
      cost: isTyped ? libraryRate(from + role) : null,
      ...(role === 'Injector' ? { role: 'injector' } : reservoirId ? { uptime: FIRST_WELL.uptime } : FIRST_WELL),
    })
  const hire = { dayRate: null, mobilisation: null }
  return {
    facility: (id: string, name: string, kind: FacilityKind): ScenarioEntry<'facilities'> => ({
      id,
      name,
      kind,
      ...ESTIMATED,
    }),
    /** The field's first host, where it has one. */
    host: (id: string): ScenarioEntry<'facilities'> => {
      const host = field.hosts.at(0)
      return { id, name: host?.name ?? 'Existing host', kind: 'existingHost', atId: host?.id ?? null, ...ESTIMATED }
    },
    /** The line to that host, whose length is guessed where the host has no place. */
    lineToHost: field.hosts.at(0)?.place ? {} : { lengthKm: TIE_BACK_KM },
    needsInjection: !reservoir || isFlooded(reservoir),
    isGasField: reservoir?.fluid === 'gas',
    /** At the field's first landfall, and the line to it. */
    terminal: (id: string): ScenarioEntry<'facilities'> => ({
      id,
      name: 'Terminal',
      kind: 'landTerminal',
      atId: landfall?.id ?? null,
      ...ESTIMATED,
    }),
    lineToShore: landfall?.place ? {} : { lengthKm: SHORE_KM },
    /** A pipeline that is no more than a typed cost. */
    pipeline: (id: string, name: string): ScenarioEntry<'facilities'> => ({
      id,
      name,
      readyDate: dateIn(4),
      costs: [{ id: 'line', line: 'pipeline', cost: libraryRate('pipeline'), basis: 'km', quantity: TIE_BACK_KM }],
    }),
    producers: wells('Producer'),
    injectors: wells('Injector'),
    platformRig: (id: string, name: string, facilityId: string | null): ScenarioEntry<'rigs'> => ({
      id,
      name,
      facilityId,
      kind: 'platform',
      ...(isTyped ? { availableFrom: dateIn(4), daysPerWell: 73 } : hire),
    }),
    jackUp: (id: string, name: string): ScenarioEntry<'rigs'> => ({
      id,
      name,
      kind: 'arcticJackUp',
      ...(isTyped
        ? { availableFrom: dateIn(2), daysPerWell: 60, dayRate: libraryRate('jackUp') }
        : { ...hire, suspendsOverWinter: true }),
    }),
    platform: (id: string, name: string): ScenarioEntry<'facilities'> => ({
      id,
      name,
      kind: 'gravityBase',
      loadsTankers: true,
      ...ESTIMATED,
    }),
    subsea: (id: string, name: string): ScenarioEntry<'facilities'> => ({ id, name, kind: 'template', ...ESTIMATED }),
  }
}

export type Blocks = ReturnType<typeof starterParts>

export const STARTERS = {
  platform: {
    name: 'Platform',
    parts: (blocks: Blocks): Parts => ({
      facilities: blocks.isGasField
        ? [
            { ...blocks.platform('platform', 'Platform'), gasToId: 'terminal', gasLine: blocks.lineToShore },
            blocks.terminal('terminal'),
          ]
        : [blocks.platform('platform', 'Platform')],
      wells: [
        blocks.producers('producers', 'Platform producers', 'platform', blocks.isGasField ? 8 : 20, 'platform'),
        ...(blocks.needsInjection
          ? [blocks.injectors('injectors', 'Platform injectors', 'platform', 10, 'platform')]
          : []),
      ],
      rigs: [blocks.platformRig('rig', 'Platform rig', 'platform')],
    }),
  },
  tieBack: {
    name: 'Subsea tie-back',
    parts: (blocks: Blocks): Parts => ({
      facilities: [
        { ...blocks.subsea('subsea', 'Subsea templates'), hostId: 'host', line: blocks.lineToHost },
        blocks.host('host'),
      ],
      wells: [
        blocks.producers('subsea-producers', 'Subsea producers', 'subsea', 4, 'subsea'),
        ...(blocks.needsInjection
          ? [blocks.injectors('subsea-injectors', 'Subsea injectors', 'subsea', 2, 'subsea')]
          : []),
      ],
      rigs: [blocks.jackUp('jack-up', 'Jack-up')],
    }),
  },
  empty: { name: 'Empty scenario', parts: (): Parts => ({ facilities: [], wells: [], rigs: [] }) },
}

/** Entries with one id count as one thing in the uncertainty analyses, so a new scenario's get ids of their own. */
export function withOwnIds(
  { facilities = [], wells = [], rigs = [], ...rest }: Partial<ScenarioInput>,
  scenarioId: string,
): Parts {
  const own = (id: string): string => `${id}-${scenarioId}`
  return {
    ...rest,
    facilities: facilities.map((each) => ({
      ...each,
      id: own(each.id),
      hostId: each.hostId && own(each.hostId),
      gasToId: each.gasToId && own(each.gasToId),
    })),
    wells: wells.map((each) => ({ ...each, id: own(each.id), facilityId: own(each.facilityId) })),
    rigs: rigs.map((each) => ({ ...each, id: own(each.id), facilityId: each.facilityId && own(each.facilityId) })),
  }
}

const GUESSED = {
  facilities: ['readyDate', 'wellSlots', 'phasing', 'costs.line.quantity', 'line.lengthKm', 'gasLine.lengthKm'],
  wells: ['count', ...keysOf(FIRST_WELL)],
  rigs: ['availableFrom', 'daysPerWell'],
}

export type NewParts = Pick<ScenarioInput, 'id' | keyof Parts>

/** The paths of a starter's figures that nobody has chosen for this field, to be marked as assumed. */
export function guessedInputsOf(parts: NewParts): string[] {
  return keysOf(GUESSED).flatMap((list) =>
    (parts[list] ?? []).flatMap((entry) =>
      GUESSED[list]
        .filter((key) => valueAt(entry, key))
        .map((key) => `scenarios.${parts.id}.${list}.${entry.id}.${key}`),
    ),
  )
}

/** The first place in the palette that no scenario has. */
export function freeColour({ scenarios }: Pick<Study, 'scenarios'>): number {
  let colour = 0
  while (scenarios.some((scenario) => scenario.colour === colour)) colour++
  return colour
}
