import { isoDate, MS_PER_DAY } from '@shared/calendar'
import { lowerFirst } from '@shared/format'
import { VARIABLES } from '@shared/variables'
import { returnLevelChart } from '@shared/views/extremes'
import { designBasisTable, iceSpreadTable, iceTrendCharts, wintersTable } from '@shared/views/site'
import { cellText, muted, num, type TableSpec } from '@shared/views/table'
import { type Blocks, charts, heading, note, paragraphs, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'

const FEWEST_WINTERS_FOR_A_SPREAD = 3

function coverageTable({ datasets }: Dossier): TableSpec {
  const date = (time: number): string => isoDate(Math.floor(time / MS_PER_DAY))
  return {
    title: 'Data coverage',
    headers: ['Dataset', 'Variable', 'From', 'To', 'Readings', 'Left out', 'Coverage (%)', 'Used'],
    rows: datasets.flatMap(({ name, variables }) =>
      variables.map((row, i) => [
        i === 0 ? name : '',
        VARIABLES[row.variable].label,
        date(row.first),
        date(row.last),
        num(row.count),
        num(row.suspect),
        num(row.coverage, 'fraction', 0),
        row.isUsed ? 'yes' : muted('no'),
      ]),
    ),
    note: "Coverage is the share of the time from the first reading to the last that has readings at the record's usual step. Readings that are flagged or impossible are left out.",
  }
}

const OF_ICE = [
  'iceCompressiveStrength',
  'iceFlexuralStrength',
  'iceStrengthCoefficient',
  'consolidatedLayer',
  'keelDepth',
  'firstIce',
  'iceClearance',
] as const

/** Without the properties of ice where there is none. */
export function basisTable({ study, results: { designBasis } }: Dossier): TableSpec {
  const spec = designBasisTable(study, designBasis)
  const idle = designBasis.iceThickness.value === 0 ? OF_ICE.map((key) => designBasis[key].label) : []
  return { ...spec, rows: spec.rows.filter(([label]) => !idle.some((each) => cellText(label).startsWith(each))) }
}

export function siteSection(dossier: Dossier): Blocks {
  const { results, datasets } = dossier
  const { designBasis } = results
  const iceClimate = results.iceClimate.ok && results.iceClimate.value
  const basis = basisTable(dossier)
  // The date of ice clearance always has a value, if only its default.
  if (basis.rows.length < 2 && datasets.length === 0) return null
  return [
    table(basis),
    warnings(
      Object.values(designBasis).flatMap((row) =>
        row.warnings.map(({ message }) => ({
          message: message.startsWith(row.label) ? message : `${row.label}: ${message}`,
        })),
      ),
    ),
    iceClimate && [
      paragraphs(`Ice is grown from the air temperatures of “${iceClimate.datasetName}”.`),
      warnings(iceClimate.warnings),
      iceClimate.winters.length >= FEWEST_WINTERS_FOR_A_SPREAD && table(iceSpreadTable(iceClimate)),
    ],
  ]
}

export function siteDetails(dossier: Dossier): Blocks {
  const { study, results, datasets, fits } = dossier
  const iceClimate = results.iceClimate.ok && results.iceClimate.value
  return [
    datasets.length > 0 && [
      heading('Data'),
      table(coverageTable(dossier)),
      datasets.map(({ name, credit }) => note(credit && `${name}: ${credit}`)),
    ],
    charts(
      fits.map(({ label, view }) => ({
        ...returnLevelChart(view, label),
        title: `Return levels of ${lowerFirst(label)}`,
      })),
    ),
    iceClimate && [
      heading('Ice'),
      iceClimate.winters.length >= FEWEST_WINTERS_FOR_A_SPREAD && charts(iceTrendCharts(iceClimate, study.site.ice)),
      table(wintersTable(iceClimate, study.site.ice)),
    ],
  ]
}
