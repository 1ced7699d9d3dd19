import type { Study } from '@shared/study/study'
import type { Records } from '../records'
import type { SiteResults } from '../site/evaluate'
import type { Seasons } from './seasons'

/** What the planning of operations needs: the site, its records and the seasons that they give. */
export interface WorkSite extends SiteResults {
  study: Study
  records: Records
  seasons: Seasons
}
