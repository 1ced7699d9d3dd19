import { formatQuantity } from '@shared/format'
import type { Operation } from '@shared/study/operations'
import { STEP_KEYS } from '@shared/study/operations'
import {
  calendarChart,
  icingChart,
  protectionTable,
  responseChart,
  seasonsChart,
  seasonsTable,
  stationsTable,
  vesselsTable,
  windowsChart,
  windowsTable,
} from '@shared/views/operations'
import { type Blocks, charts, heading, paragraphs, spans, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { entriesTable } from '../inWords'

function windowBlocks({ id, name, forecastMargin }: Operation, { study, operations }: Dossier): Blocks {
  const result = operations.windows.find((window) => window.id === id)?.result
  return [
    heading(name),
    table({
      ...entriesTable(study, `operations.plans.${id}.steps`, `Steps and limits: ${name}`, STEP_KEYS),
      note: forecastMargin ? `The forecast margin is ${formatQuantity(forecastMargin, 'fraction')}.` : undefined,
    }),
    result?.ok === false && paragraphs(`No time can be given. ${result.reason}`),
    result?.ok && [
      warnings(result.value.warnings),
      table(windowsTable(name, result.value)),
      result.value.from === 'record' && charts([windowsChart(result.value)], name),
    ],
  ]
}

export function operationsSection(dossier: Dossier): Blocks {
  const { study, operations: view } = dossier
  const { rigs, areTypical, stations, vessels, protection, icing } = view
  const withWinters = rigs.filter(({ winters }) => winters.length > 2)
  const hasSubsea = study.scenarios.some(({ facilities }) =>
    facilities.some(({ costs }) => costs.some(({ line }) => line === 'subsea')),
  )
  return [
    rigs.some(({ planned }) => planned.value !== null) && [
      heading('Drilling season'),
      areTypical && paragraphs('No scenario has a jack-up, so two typical ones are shown.'),
      spans(calendarChart(view), 'The year: ice, drilling seasons and workability'),
      table(seasonsTable(rigs, study.operations.reliefWellDays)),
      warnings(rigs.flatMap(({ planned }) => planned.warnings)),
      withWinters.length > 0 && charts([seasonsChart(withWinters)]),
      stations.length > 1 && table(stationsTable(view, study.site.ice.thicknessOfInterest)),
    ],
    study.operations.plans.map((plan) => windowBlocks(plan, dossier)),
    // Every project starts with a library of vessels, which is no finding until they are given a job.
    study.operations.installation.operationId !== null &&
      vessels.vessels.length > 0 && [
        heading('Vessels'),
        table(vesselsTable(vessels)),
        charts([responseChart(vessels)]),
      ],
    hasSubsea &&
      protection.some(({ result }) => result.ok) && [
        heading('Subsea protection'),
        table(protectionTable(view, study.economics.currency)),
      ],
    icing.ok && [heading('Spray icing'), warnings(icing.value.warnings), charts([icingChart(icing.value)])],
  ]
}
