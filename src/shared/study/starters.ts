import type { z } from 'zod'
import { keysOf } from '../fields'
import type { Money } from './economics'
import { valueAt } from './paths'
import type { scenarioSchema } from './scenario'
import type { Study } from './study'

export type ScenarioInput = z.input<typeof scenarioSchema>
export type ScenarioEntry<List extends 'facilities' | 'wells' | 'rigs'> = NonNullable<ScenarioInput[List]>[number]
type Parts = Required<Pick<ScenarioInput, 'facilities' | 'wells' | 'rigs'>>

/** Follows the cost library. Where that lacks the rate, the cost is zero until it is typed. */
export const libraryRate = (rateId: string): Money => ({ amount: 0, currency: 'main', rateId })

const FIRST_WELL = { initialRateTonnesPerDay: 1000, declinePerYear: 0.1, uptime: 0.95 }

/** Building blocks for a new scenario, timed from the study's valuation year. */
export function starterParts({ economics }: Pick<Study, 'economics'>) {
  const dateIn = (years: number): string => `${economics.valuationYear + years}-01-01`
  return {
    platform: (id: string, name: string, topside = 'processTopside'): ScenarioEntry<'facilities'> => ({
      id,
      name,
      readyDate: dateIn(4),
      wellSlots: 40,
      phasing: [0.25, 0.25, 0.25, 0.25],
      costs: [
        { id: 'topside', line: 'topside', cost: libraryRate(topside) },
        { id: 'base', line: 'substructure', cost: libraryRate('gravityBase') },
      ],
    }),
    subsea: (id: string, name: string): ScenarioEntry<'facilities'> => ({
      id,
      name,
      readyDate: dateIn(4),
      wellSlots: 12,
      phasing: [0.5, 0.5],
      costs: [{ id: 'templates', line: 'subsea', cost: libraryRate('template'), basis: 'template' }],
    }),
    pipeline: (id: string, name: string): ScenarioEntry<'facilities'> => ({
      id,
      name,
      readyDate: dateIn(4),
      costs: [{ id: 'line', line: 'pipeline', cost: libraryRate('pipeline'), basis: 'km', quantity: 20 }],
    }),
    producers: (
      id: string,
      name: string,
      facilityId: string,
      count: number,
      from: 'platform' | 'subsea',
    ): ScenarioEntry<'wells'> => ({
      id,
      name,
      facilityId,
      count,
      cost: libraryRate(`${from}Producer`),
      ...FIRST_WELL,
    }),
    injectors: (
      id: string,
      name: string,
      facilityId: string,
      count: number,
      from: 'platform' | 'subsea',
    ): ScenarioEntry<'wells'> => ({
      id,
      name,
      facilityId,
      count,
      role: 'injector',
      cost: libraryRate(`${from}Injector`),
    }),
    platformRig: (id: string, name: string, facilityId: string | null): ScenarioEntry<'rigs'> => ({
      id,
      name,
      facilityId,
      kind: 'platform',
      availableFrom: dateIn(4),
      daysPerWell: 73,
    }),
    jackUp: (id: string, name: string): ScenarioEntry<'rigs'> => ({
      id,
      name,
      kind: 'arcticJackUp',
      availableFrom: dateIn(2),
      daysPerWell: 60,
      dayRate: libraryRate('jackUp'),
    }),
  }
}

type Blocks = ReturnType<typeof starterParts>

export const STARTERS = {
  platform: {
    name: 'Platform',
    parts: (blocks: Blocks): Parts => ({
      facilities: [blocks.platform('platform', 'Platform')],
      wells: [
        blocks.producers('producers', 'Platform producers', 'platform', 20, 'platform'),
        blocks.injectors('injectors', 'Platform injectors', 'platform', 10, 'platform'),
      ],
      rigs: [blocks.platformRig('rig', 'Platform rig', 'platform')],
    }),
  },
  tieBack: {
    name: 'Subsea tie-back',
    parts: (blocks: Blocks): Parts => ({
      facilities: [
        { ...blocks.subsea('subsea', 'Subsea templates'), hostId: 'pipeline' },
        blocks.pipeline('pipeline', 'Pipeline to the host'),
      ],
      wells: [
        blocks.producers('subsea-producers', 'Subsea producers', 'subsea', 8, 'subsea'),
        blocks.injectors('subsea-injectors', 'Subsea injectors', 'subsea', 4, 'subsea'),
      ],
      rigs: [blocks.jackUp('jack-up', 'Jack-up')],
    }),
  },
  empty: { name: 'Empty scenario', parts: (): Parts => ({ facilities: [], wells: [], rigs: [] }) },
}

/** Entries with one id count as one thing in the uncertainty analyses, so a new scenario's get ids of their own. */
export function withOwnIds({ facilities = [], wells = [], rigs = [] }: Partial<Parts>, scenarioId: string): Parts {
  const own = (id: string): string => `${id}-${scenarioId}`
  return {
    facilities: facilities.map((each) => ({ ...each, id: own(each.id), hostId: each.hostId && own(each.hostId) })),
    wells: wells.map((each) => ({ ...each, id: own(each.id), facilityId: own(each.facilityId) })),
    rigs: rigs.map((each) => ({ ...each, id: own(each.id), facilityId: each.facilityId && own(each.facilityId) })),
  }
}

const GUESSED = {
  facilities: ['readyDate', 'wellSlots', 'phasing', 'costs.line.quantity'],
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
