import { memoryOf } from '@shared/memory'
import { usableSeries } from '../importers/usable'
import { type Records, seriesKey } from '../study/records'
import type { Db } from './database'
import { type ReadingInfo, readColumn, readingInfo } from './readings'
import { hashOfInputs, readRun } from './runs'

const MOST_REMEMBERED = 200

export interface StoredRecords extends Records {
  info(reading: string): ReadingInfo
}

/** Readings never change, so whatever is computed from one can be kept until the room is needed. */
export function storedRecords(read: <T>(query: (db: Db) => T) => T): StoredRecords {
  const remember = memoryOf(MOST_REMEMBERED)
  const info = (reading: string): ReadingInfo =>
    remember(['info', reading], () => read((db) => readingInfo(db, reading)))
  return {
    remember,
    info,
    freshRun(kind, id, spec) {
      const stored = read((db) => readRun(db, kind, id))
      return stored?.inputsHash === hashOfInputs(spec) ? stored.result : null
    },
    resolution: ({ reading }) => info(reading).report.timeResolution,
    series: (dataset, variable, also) =>
      remember(['series', seriesKey(dataset, variable), also ?? ''], () => {
        // A reading whose report is damaged gives no numbers either.
        info(dataset.reading)
        const stored = read((db) => readColumn(db, dataset.reading, variable))
        return (
          stored && usableSeries(stored.times, stored.column, dataset.keepSuspect.includes(variable) || (also ?? false))
        )
      }),
  }
}
