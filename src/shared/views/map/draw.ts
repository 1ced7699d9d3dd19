import { type Box, between } from '../../geometry/clip'
import type { Backdrop } from '../../results/map'
import { type Drawing, rect, type Shape, text, textWidth, type Xy } from '../drawing'
import { mapColours } from './colours'
import { drawGraticule, drawGrid, drawLand, drawLocator, drawNorth, drawScaleBar, nameGraticule } from './earth'
import { type Frame, fitted, type Size, toPixels } from './frame'
import { drawKey } from './key'
import { around, Labels } from './labels'
import type { MapScene } from './scene'
import { grown, type Sheet } from './sheet'
import { stamp } from './symbols'
import {
  berthOf,
  bundlesOf,
  drawBundle,
  drawPin,
  drawReaches,
  drawReservoirs,
  drawTanker,
  nameBundle,
  namePin,
  nameReservoirs,
  type Pin,
  pinsOf,
} from './works'

/** The height is the map's own: its key comes below that. */
export interface MapLook extends Size {
  /** Fitted to the field, unless it is given. */
  frame?: Frame
  backdrop?: Backdrop
  /** The land around the field, for the small map in the corner. */
  region?: Backdrop['land']
  isDark?: boolean
  /** Small symbols, and no names or key. */
  isThumbnail?: boolean
  /** What a screen lays over the map. */
  covered?: Box
}

export interface MapDrawing extends Drawing {
  pins: Pin[]
  labelBoxes: Box[]
}

function drawCaption({ scene, width, height, colours, labels }: Sheet): Shape {
  const words = scene.isToScale ? 'Schematic: the field has no coordinates' : 'Schematic, not to scale'
  labels.keepClear({ left: width - textWidth(words) - 10, top: height - 22, right: width, bottom: height })
  return text([width - 10, height - 13], words, 'end', { fill: colours.muted, fontStyle: 'italic' })
}

function drawFurniture(sheet: Sheet, { region, isThumbnail }: MapLook, busy: Xy[]): Shape[] {
  const { scene } = sheet
  const bar = scene.isToScale ? drawScaleBar(sheet) : []
  if (isThumbnail) return bar
  return [
    ...bar,
    ...(scene.isToScale ? drawNorth(sheet) : []),
    ...(!scene.centre ? [drawCaption(sheet)] : region ? drawLocator(sheet, region, busy) : []),
  ]
}

/** The one picture of a field or a layout, for the screens and for documents. */
export function drawMap(scene: MapScene, look: MapLook): MapDrawing {
  const { width, height, isThumbnail, covered } = look
  const backdrop = scene.centre && look.backdrop
  const frame = look.frame ?? fitted([scene], look)
  const [colours, page] = [mapColours(look.isDark), { left: 0, top: 0, right: width, bottom: height }]
  const labels = new Labels(grown(page, -2), colours.sea)
  const scale = isThumbnail ? Math.min(0.85, Math.max(0.55, height / 180)) : 1
  const sheet: Sheet = {
    scene,
    frame,
    page,
    colours,
    labels,
    scale,
    width,
    height,
    pixelOf: (point) => toPixels(frame, look, point),
  }
  if (covered) labels.keepClear(covered)

  const pins = pinsOf(sheet)
  const bundles = bundlesOf(sheet, pins)
  const berths = pins.flatMap((pin) => (pin.mark.tankers ? { pin, berth: berthOf(sheet, pin, pins, bundles) } : []))
  const busy = [
    ...pins.map(({ at }) => at),
    ...berths.map(({ berth }) => berth),
    ...bundles.map(({ from, to }) => between(from.at, to.at, 0.5)),
    ...scene.reservoirs.map(sheet.pixelOf),
  ]
  const centre = stamp('M-5 0H5M0-5V5', sheet.pixelOf({ east: 0, north: 0 }), scale, { stroke: colours.muted })
  const shapes = [
    rect(0, 0, width, height, colours.sea),
    ...(backdrop ? [...drawLand(sheet, backdrop), drawGraticule(sheet, backdrop)] : []),
    ...(!scene.centre && scene.isToScale ? [drawGrid(sheet)] : []),
    ...drawReservoirs(sheet),
    ...drawReaches(sheet),
    ...(scene.isToScale && !isThumbnail ? [{ ...centre, hint: "The field's centre" }] : []),
    ...drawFurniture(sheet, look, busy),
    ...bundles.flatMap((bundle) => drawBundle(sheet, bundle)),
    ...berths.flatMap(({ pin, berth }) => drawTanker(sheet, pin, berth)),
    ...pins.flatMap((pin) => drawPin(sheet, pin)),
  ]
  const drawing = { title: scene.title, width, height, shapes, pins, labelBoxes: labels.boxes }
  if (isThumbnail) return drawing

  // In the order of their claim to the room.
  for (const pin of pins) namePin(sheet, pin)
  for (const { pin, berth } of berths)
    labels.set([{ words: pin.mark.tankers ?? '', colour: colours.muted }], around(berth, [9, 17]))
  for (const bundle of bundles) nameBundle(sheet, bundle)
  nameReservoirs(sheet)
  if (backdrop) nameGraticule(sheet, backdrop)
  const key = drawKey(sheet)
  return { ...drawing, height: height + key.height, shapes: [...shapes, ...labels.shapes, ...key.shapes] }
}
