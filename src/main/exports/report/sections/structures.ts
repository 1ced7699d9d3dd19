import { infoOf } from '@shared/fields'
import { labelWithUnit, listOf, lowerFirst } from '@shared/format'
import type { StructureResult } from '@shared/results/structure'
import type { FloatingRig } from '@shared/study/floatingRig'
import { isAppendix } from '@shared/study/report'
import type { Simulation } from '@shared/study/simulation'
import type { Structure } from '@shared/study/structures'
import { bergyViews } from '@shared/views/bergy'
import type { Drawing } from '@shared/views/drawing'
import { simulationCharts, simulationTable } from '@shared/views/simulation'
import { distributionInWords } from '@shared/views/spreads'
import { checksTable, drawSketch, loadsTable, structuresTable, structureWarnings } from '@shared/views/structures'
import { modelById } from '../../../models/registry'
import {
  type Blocks,
  charts,
  figuresTable,
  flatten,
  heading,
  OUT_OF_DATE,
  paragraphs,
  picture,
  table,
  warnings,
} from '../blocks'
import type { Dossier } from '../dossier'

const MOST_ABREAST = 5

function simulationBlocks(simulation: Simulation, { simulations }: Dossier): Blocks {
  const run = simulations[simulation.id]
  if (!run) return null
  const { outputs, subject } = run.result
  const varied = simulation.uncertain.map(({ id, distribution, fit }) => {
    const schema = modelById(simulation.model).inputs[id]
    const { label, unit } = schema ? infoOf(schema) : { label: id, unit: '' }
    return `${lowerFirst(label)} (${fit ? 'fitted to a record' : distributionInWords(distribution, unit)})`
  })
  const levels = simulationTable(outputs, subject)
  const name = `${simulation.name}${run.isStale ? ' (out of date)' : ''}`
  return [
    run.isStale && warnings([{ message: OUT_OF_DATE }]),
    warnings(run.result.warnings),
    table(
      run.isStale
        ? levels
        : {
            ...levels,
            note: `${levels.note} The run, from seed ${simulation.seed}, varies ${listOf(varied) || 'nothing'}.`,
          },
      `${name}: ${lowerFirst(labelWithUnit(subject.label, subject.unit))}`,
    ),
    charts(simulationCharts(outputs, subject).slice(0, 2), name),
  ]
}

function bergyBlocks(rig: FloatingRig, { bergyBits }: Dossier): Blocks {
  const run = bergyBits[rig.id]
  if (!run) return null
  const views = bergyViews(run.result, rig)
  const name = `${rig.name}${run.isStale ? ' (out of date)' : ''}`
  const titled = (drawing: Drawing): Drawing => ({ ...drawing, title: `${drawing.title}: ${name}` })
  return [
    run.isStale && warnings([{ message: OUT_OF_DATE }, ...views.warnings]),
    views.drawings.map((draw) => picture((width) => titled(draw(0.8 * width)))),
    views.tables.map((spec) => table(spec, `${spec.title}: ${name}`)),
    charts(views.charts, name),
  ]
}

function structureBlocks(structure: Structure, result: StructureResult, dossier: Dossier): Blocks {
  const { name, sketch } = result
  return [
    heading(name),
    paragraphs(result.summary),
    sketch && picture((width) => drawSketch(sketch, name, 0.7 * width, 260)),
    table(loadsTable(result), `Unfactored loads: ${name}`),
    table(checksTable(result, structure), `Checks: ${name}`),
    warnings(structureWarnings(result, dossier.results.designBasis)),
    figuresTable(`Other results: ${name}`, Object.values(result.figures)),
    !isAppendix('structures', dossier.study) && charts(result.charts, name),
    structure.kind === 'floatingRig' && bergyBlocks(structure, dossier),
    dossier.study.simulations
      .filter(({ structureId }) => structureId === structure.id)
      .map((each) => simulationBlocks(each, dossier)),
  ]
}

export function structuresSection(dossier: Dossier): Blocks {
  const { study, results, unevenConditions } = dossier
  const alone = flatten(
    study.simulations.filter(({ structureId }) => structureId === null).map((each) => simulationBlocks(each, dossier)),
  )
  const count = results.structures.length
  return [
    unevenConditions && warnings([{ message: unevenConditions.summary }]),
    count > 1 && count <= MOST_ABREAST && table(structuresTable(results.structures, unevenConditions)),
    study.structures.map((structure, i) => structureBlocks(structure, results.structures[i], dossier)),
    alone.length > 0 && [heading('Other Monte Carlo runs'), alone],
  ]
}

/** A study of structures alone has these charts beside each structure. */
export function structuresDetails({ study, results }: Dossier): Blocks {
  const drawn = flatten(results.structures.map((result) => charts(result.charts, result.name)))
  return isAppendix('structures', study) && drawn.length > 0 && [heading('Loads on the structures'), drawn]
}
