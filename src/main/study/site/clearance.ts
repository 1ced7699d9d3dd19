import { dayInYear, dayOfTime, winterStart, yearOf } from '@shared/calendar'
import { attempt } from '@shared/errors'
import { type Figure, figure, noFigure } from '@shared/figure'
import { originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { observedClearance } from '../../models/ice/clearance'
import { median } from '../../models/statistics/descriptive'
import { type Records, seriesKey, sourceOf } from '../records'

const LABEL = 'Ice clearance'
const OPEN_BELOW = { iceConcentration: 0.15, iceThickness: 0.01 }

export interface Clearance {
  /** In days from 1 August, negative in July. */
  usual: Figure
  /** The years in which it was observed. */
  byYear: Map<number, number>
}

export function clearanceOf(study: Study, records: Records): Clearance {
  const { clearance, clearanceFrom } = study.site.ice
  if (clearanceFrom === 'typed') {
    return {
      byYear: new Map(),
      usual: figure(LABEL, 'winterDay', dayInYear(2001, clearance) - winterStart(2001), {
        origin: originAt(study, 'site.ice.clearance'),
      }),
    }
  }
  const variable = study.site.sources.iceConcentration ? 'iceConcentration' : 'iceThickness'
  const dataset = sourceOf(study, variable)
  const read = attempt(() => dataset && records.series(dataset, variable))
  if (!read.ok) return { byYear: new Map(), usual: noFigure(LABEL, 'winterDay', read.reason) }
  const series = read.value
  if (!dataset || !series)
    return {
      byYear: new Map(),
      usual: noFigure(LABEL, 'winterDay', 'The site has no ice concentration or thickness to date the clearance from.'),
    }
  const byYear = records.remember(['clearance', seriesKey(dataset, variable)], () => {
    const [first, last] = [series.times[0], series.times[series.times.length - 1]].map((time) =>
      yearOf(dayOfTime(time)),
    )
    const years = Array.from({ length: last - first + 1 }, (_, i) => first + i)
    return new Map(
      years
        .map((year) => [year, observedClearance(series, OPEN_BELOW[variable], year)] as const)
        .flatMap(([year, day]) => (day === null ? [] : [[year, day] as const])),
    )
  })
  if (byYear.size === 0)
    return {
      byYear,
      usual: noFigure(
        LABEL,
        'winterDay',
        `"${dataset.name}" never shows ice giving way to open water. Type the clearance instead.`,
      ),
    }
  const origin = `Dataset "${dataset.name}": the median start of each year's longest open water`
  const inputs = [
    { label: 'Years observed', unit: '', value: byYear.size, origin },
    {
      label: 'Open water is below',
      unit: variable === 'iceThickness' ? 'm' : 'fraction',
      value: OPEN_BELOW[variable],
      origin: 'The usual ice edge',
    },
  ]
  return { byYear, usual: figure(LABEL, 'winterDay', Math.round(median([...byYear.values()])), { origin, inputs }) }
}
