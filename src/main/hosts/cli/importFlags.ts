import type { Command } from 'commander'

export interface ImportOptions {
  column?: string[]
  unit?: string[]
  missing?: string[]
  table?: string
  time?: string
  dateOrder?: string
  centuryStart?: string
  decimal?: string
  station?: string
  files?: string
  point?: string
  start?: string
  stepMinutes?: string
  encoding?: string
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

/** A flag for each question that the import dialog can ask. */
export function withImportFlags(command: Command): Command {
  return command
    .option('--column <variable=header>', 'the column of a variable, or "none"; may be repeated', collect)
    .option('--unit <variable=unit>', 'its unit in the file, such as degF, kn or cm; may be repeated', collect)
    .option('--time <header>', 'the time column, or several, as "Year + Month + Day"')
    .option('--start <time>', 'the time of the first row, where the rows have none')
    .option('--step-minutes <number>', 'and the minutes from each row to the next')
    .option('--date-order <order>', 'dmy, mdy or ymd')
    .option('--century-start <year>', 'the first year that two digits can mean')
    .option('--decimal <mark>', 'point or comma')
    .option('--table <number or sheet>', 'the table, where there are several')
    .option('--station <name>', 'the station, where there are several, or "all"')
    .option('--point <latitude,longitude>', 'of a grid: the nearest point with data is taken')
    .option('--files <name>', 'the file or station to keep, where several files disagree, or "all"')
    .option('--missing <number>', 'a number that stands for no reading; may be repeated', collect)
    .option('--encoding <name>', 'utf-8, utf-16le, utf-16be, windows-1251 or windows-1252')
}
