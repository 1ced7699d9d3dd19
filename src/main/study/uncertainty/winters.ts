import { parseIsoDate, yearOf } from '@shared/calendar'
import type { Warning } from '@shared/errors'
import { countOf } from '@shared/format'
import { jackUpsOf } from '@shared/study/routes'
import { warningsOf } from '../../models/model'
import type { Random } from '../../models/reliability/random'
import { iceDaysAfter, type SeasonPlan, WHOLE_YEAR } from '../operations/seasonPlan'
import { type Conditions, isLifted, seasonFrom } from '../scenario/conditions'
import type { Knobs } from './drivers'
import type { Case } from './whatIf'

const FEWEST_WINTERS = 5
/** Winters repeat after this many years, which is longer than any drilling campaign. */
const WINTERS_DRAWN = 64
/** The campaign's first years, whose seasons are set against the NPV. */
const EARLY_YEARS = 5
/** Repairs and ice management have one ice season for all years: the mean of this many from first production. */
const YEARS_OF_REPAIRS = 10

type RigSeasons = SeasonPlan['rigs'][string]

const openWaterOf = ({ openWaterDays, openWaterByWinter }: SeasonPlan): RigSeasons => ({
  days: openWaterDays,
  byWinter: openWaterByWinter,
})

/** The winters of one trial, which every scenario shares: each year's from the record, or by a typed spread. */
export class DrawnWinters {
  readonly kind: 'record' | 'spread' | 'fixed'
  private readonly spreadDays: number | null
  private readonly rigs: RigSeasons[]
  /** The winters of the record that date every rig's season. */
  private readonly usable: number[]
  private readonly firstYear: number
  private readonly firstReady: number
  /** By year: a winter of the record, or days added to the planned season. */
  private readonly drawn = new Float64Array(WINTERS_DRAWN)

  constructor({ seasons, scenarios, uncertainty }: Case) {
    // A rig with a typed season has no record, and comes last.
    this.rigs = seasons.flatMap(({ rigs }) => Object.values(rigs)).sort((a, b) => b.byWinter.length - a.byWinter.length)
    // With no rig to date them, the winters still reach tankers in ice.
    const shipping = seasons.find(({ openWaterDays }, i) => openWaterDays < WHOLE_YEAR && isLifted(scenarios[i]))
    if (this.rigs.length === 0 && shipping) this.rigs.push(openWaterOf(shipping))
    this.usable = [...(this.rigs[0]?.byWinter ?? []).keys()].filter((winter) =>
      this.rigs.every(({ byWinter }) => byWinter[winter] !== null),
    )
    this.spreadDays = this.rigs.length > 0 ? uncertainty.seasonSpreadDays : null
    this.kind = this.spreadDays !== null ? 'spread' : this.usable.length >= FEWEST_WINTERS ? 'record' : 'fixed'
    this.firstReady = Math.min(
      ...scenarios.flatMap(({ facilities }) => facilities.map(({ readyDate }) => yearOf(parseIsoDate(readyDate)))),
    )
    const firstDrilled = Math.min(
      ...scenarios.flatMap(jackUpsOf).map(({ availableFrom }) => yearOf(parseIsoDate(availableFrom))),
    )
    this.firstYear = Number.isFinite(firstDrilled) ? firstDrilled : this.firstReady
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

  private meanOpenWater(openWater: RigSeasons): number {
    if (this.kind === 'fixed' || (this.kind === 'spread' && openWater.days >= WHOLE_YEAR)) return openWater.days
    let days = 0
    for (let year = 0; year < YEARS_OF_REPAIRS; year++) days += this.lengthIn(openWater, this.firstReady + year)
    return days / YEARS_OF_REPAIRS
  }

  /** Follows each later draw, and each later shift of the season. */
  conditionsOf(plan: SeasonPlan, site: Knobs['site']): Conditions {
    const openWater = openWaterOf(plan)
    const openDays = (): number => this.meanOpenWater(openWater)
    // The ice that a year's tankers meet formed in the autumn before.
    const endingIn = (year: number): number => this.drawn[(year - 1) % WINTERS_DRAWN]
    return {
      get iceDays() {
        return iceDaysAfter(openDays() + site.seasonShiftDays)
      },
      winterIn: (year) => (this.kind === 'record' ? endingIn(year) : null),
      severityIn: (year) => (this.spreadDays ? -endingIn(year) / this.spreadDays : 0),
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
