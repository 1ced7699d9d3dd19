import { isoDate, winterStart } from '../calendar'
import type { Study } from './study'

/** The ice season lies about mid-March, a little more of it before than after. */
const MIDDLE_OF_WINTER = 226
const SHARE_BEFORE_MIDDLE = 0.55

/** Ice grows as the root of time. The Pechora Sea's 1.2 m comes with about 220 days; the rest is an assumption. */
export const typicalIceDays = (thickness: number): number => Math.round(Math.min(300, 220 * Math.sqrt(thickness / 1.2)))

export const ICE_SEASON_PATHS = ['site.designBasis.firstIce', 'site.ice.clearance']

/** Types the first ice and the clearance that give so many days of ice. */
export function typeIceSeason({ site }: Pick<Study, 'site'>, days: number): void {
  const first = Math.round(MIDDLE_OF_WINTER - SHARE_BEFORE_MIDDLE * days)
  const monthDay = (winterDay: number): string => isoDate(winterStart(2001) + winterDay).slice(5)
  site.designBasis.firstIce = monthDay(first)
  site.ice.clearance = monthDay(first + Math.round(days))
  site.ice.clearanceFrom = 'typed'
}
