import { parseIsoDate, yearOf } from '@shared/calendar'
import type { Warning } from '@shared/errors'
import { countOf } from '@shared/format'
import { jackUpsOf } from '@shared/study/routes'
import { warningsOf } from '../../models/model'
import type { Random } from '../../models/reliability/random'
import { iceDaysAfter, type SeasonPlan } from '../operations/seasonPlan'
import { type Conditions, seasonFrom } from '../scenario/conditions'
import type { Knobs } from './drivers'
import type { Case } from './whatIf'

const FEWEST_WINTERS = 5
/** Winters repeat after this many years, which is longer than any drilling campaign. */
const WINTERS_DRAWN = 64
/** The campaign's first years, whose seasons are set against the NPV. */
const EARLY_YEARS = 5

type RigSeasons = SeasonPlan['rigs'][string]

/** The winters of one trial, which every scenario shares: each year's from the record, or by a typed spread. */
export class DrawnWinters {
  readonly kind: 'record' | 'spread' | 'fixed'
  private readonly spreadDays: number | null
  private readonly rigs: RigSeasons[]
  /** The winters of the record that date every rig's season. */
  private readonly usable: number[]
  private readonly firstYear: number
  /** By year: a winter of the record, or days added to the planned season. */
  private readonly drawn = new Float64Array(WINTERS_DRAWN)

  constructor({ seasons, scenarios, uncertainty }: Case) {
    // A rig with a typed season has no record, and comes last.
    this.rigs = seasons.flatMap(({ rigs }) => Object.values(rigs)).sort((a, b) => b.byWinter.length - a.byWinter.length)
    this.usable = [...(this.rigs[0]?.byWinter ?? []).keys()].filter((winter) =>
      this.rigs.every(({ byWinter }) => byWinter[winter] !== null),
    )
    this.spreadDays = this.rigs.length > 0 ? uncertainty.seasonSpreadDays : null
    this.kind = this.spreadDays !== null ? 'spread' : this.usable.length >= FEWEST_WINTERS ? 'record' : 'fixed'
    this.firstYear = Math.min(
      ...scenarios.flatMap(jackUpsOf).map(({ availableFrom }) => yearOf(parseIsoDate(availableFrom))),
    )
  }

  /** Returns the length of the campaign's first seasons together. */
  draw(random: Random): number {
    if (this.kind === 'fixed') return 0
    const { drawn, usable, spreadDays } = this
    for (let year = 0; year < WINTERS_DRAWN; year++)
      drawn[year] =
        spreadDays === null ? usable[Math.floor(random.uniform() * usable.length)] : spreadDays * random.normal()
    let days = 0
    for (let year = 0; year < EARLY_YEARS; year++) days += this.lengthIn(this.rigs[0], this.firstYear + year)
    return days
  }

  private lengthIn({ days, byWinter }: RigSeasons, year: number): number {
    const drawn = this.drawn[year % WINTERS_DRAWN]
    return this.kind === 'record' ? (byWinter[drawn] ?? days) : days + drawn
  }

  /** Follows each later draw, and each later shift of the season. */
  conditionsOf(plan: SeasonPlan, site: Knobs['site']): Conditions {
    return {
      get iceDays() {
        return iceDaysAfter(plan.openWaterDays + site.seasonShiftDays)
      },
      winterIn: (year) => (this.kind === 'record' ? this.drawn[year % WINTERS_DRAWN] : null),
      seasonOf: (rig, year) => {
        const seasons = plan.rigs[rig.id]
        const isRecorded = this.kind === 'record' && seasons.byWinter.length > 0
        const clearance = isRecorded ? plan.clearances[this.drawn[year % WINTERS_DRAWN]] : plan.clearance
        return seasonFrom(year, clearance, this.lengthIn(seasons, year) + site.seasonShiftDays)
      },
    }
  }

  describe(): string {
    return {
      record: `Each year's winter is drawn from the ${this.usable.length} of the site's record.`,
      spread: `Each year's season varies by the typed spread of ${countOf(this.spreadDays ?? 0, 'day')}.`,
      fixed: 'The seasons are as planned in every trial.',
    }[this.kind]
  }

  warnings(): Warning[] {
    const { kind, rigs, usable } = this
    const hasTyped = rigs.some(({ byWinter }) => byWinter.length === 0)
    const cause =
      rigs[0]?.byWinter.length === 0
        ? 'The seasons are typed, so they'
        : `The site's record has fewer than ${FEWEST_WINTERS} usable winters, so the seasons`
    return warningsOf([
      kind === 'fixed' &&
        rigs.length > 0 && { code: 'fixed-seasons', message: `${cause} do not vary. Type a spread for them.` },
      kind === 'record' &&
        hasTyped && { code: 'typed-season', message: 'A rig whose season is typed has that season in every trial.' },
      kind === 'spread' &&
        usable.length >= FEWEST_WINTERS && {
          code: 'record-unused',
          message: `The site's record has ${usable.length} winters, but the typed spread is used. Clear it to draw from the record.`,
        },
    ])
  }
}
