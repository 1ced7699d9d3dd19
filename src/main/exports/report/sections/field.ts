import { keysOf } from '@shared/fields'
import { formatQuantity, listOf } from '@shared/format'
import type { FilledReservoir } from '@shared/results/field'
import { FLUIDS } from '@shared/study/reservoir'
import { assumedTable, propertiesTable, reservesTable, type Units } from '@shared/views/field'
import { fieldScene, type MapScene } from '@shared/views/map/scene'
import { volumeUnitOf } from '@shared/views/volumes'
import { reservoirsOf } from '../../../study/field/reservoirs'
import { fieldPlanOf } from '../../../study/layout/plane'
import { doubtsOf } from '../../../study/map/doubts'
import { type Blocks, finding, paragraphs, picture, table, warnings } from '../blocks'
import type { Dossier } from '../dossier'
import { COAST_CREDIT, mapOf } from '../story/exhibits'

export const unitsOf = ({ study }: Dossier): Units => ({ oil: 'bbl', economics: study.economics })

/** Null where there is nothing to draw. */
export function fieldSceneOf({ study: { field } }: Dossier): MapScene | null {
  const scene = fieldScene(fieldPlanOf(field, reservoirsOf(field)))
  return scene.centre || scene.reservoirs.length + scene.marks.length > 0 ? scene : null
}

/** What there is, how deep it lies, and in what ice and waves. Empty where the study says none of it. */
export function fieldSentence(dossier: Dossier): string {
  const { study, results } = dossier
  const { waterDepth, iceThickness, significantWaveHeight } = results.designBasis
  const byFluid = Map.groupBy<string, FilledReservoir>(reservoirsOf(study.field), ({ fluid }) => fluid)
  const volumes = keysOf(FLUIDS).flatMap((fluid) => {
    const total = (byFluid.get(fluid) ?? []).reduce((sum, { recoverable }) => sum + recoverable.middle, 0)
    const { symbol, scale } = volumeUnitOf(fluid, unitsOf(dossier).oil, study.economics)
    return total > 0
      ? `${formatQuantity(Number((total * scale).toPrecision(3)), '')} ${symbol} of recoverable ${fluid}`
      : []
  })
  const inWords = ({ value, unit }: typeof waterDepth): string => formatQuantity(value ?? 0, unit, 2)
  const depth = waterDepth.value === null ? '' : ` in ${inWords(waterDepth)} of water`
  const sea = [
    iceThickness.value !== null && (iceThickness.value > 0 ? `${inWords(iceThickness)} of ice` : 'no ice'),
    significantWaveHeight.value !== null && `a design Hs of ${inWords(significantWaveHeight)}`,
  ].filter((part) => part !== false)
  if (volumes.length === 0 && depth === '') return ''
  return `The field ${volumes.length > 0 ? `holds ${listOf(volumes)}` : 'lies'}${depth}${sea.length > 0 ? `, with ${listOf(sea)}` : ''}.`
}

function surroundings({ study: { field } }: Dossier, scene: MapScene): string {
  const distances = [
    ...scene.marks.map(
      ({ name, east, north }) => `${formatQuantity(Math.hypot(east, north) / 1000, 'km', 2)} from “${name}”`,
    ),
    ...(field.marketKm ? [`${formatQuantity(field.marketKm, 'km')} by sea from the market`] : []),
  ]
  return distances.length > 0 ? `Its centre is ${listOf(distances)}.` : ''
}

export function fieldSection(dossier: Dossier): Blocks {
  const { study } = dossier
  const [reservoirs, scene] = [reservoirsOf(study.field), fieldSceneOf(dossier)]
  if (!scene && study.scenarios.length === 0) return null
  return [
    paragraphs(`${fieldSentence(dossier)} ${scene ? surroundings(dossier, scene) : ''}`),
    finding(study.description),
    scene && picture((width) => mapOf(scene, width, 260), scene.centre ? COAST_CREDIT : undefined),
    warnings(doubtsOf(study)),
    table(reservesTable(reservoirs, unitsOf(dossier))),
    table(propertiesTable(reservoirs, unitsOf(dossier))),
    table(assumedTable(reservoirs, unitsOf(dossier))),
  ]
}
