import { LINE_SERVICES } from '../../results/lines'
import { FLUIDS } from '../../study/reservoir'
import { circle, line, rect, type Shape, text, textWidth, type Xy } from '../drawing'
import type { Sheet } from './sheet'
import { drawSymbol, SYMBOL_NAMES } from './symbols'
import { REACH_LOOK, strokeOf } from './works'

const ROW = 19

type Entry = [name: string, draw: (at: Xy) => Shape[]]

function entriesOf({ scene, colours }: Sheet): Entry[] {
  const { marks, links, reservoirs, colour } = scene
  const reach: Entry = ['Drilling reach', (at) => [circle(at, 6.5, colour, { ...REACH_LOOK, stroke: colour })]]
  const entries = [
    ...marks.map(({ symbol }): Entry => [SYMBOL_NAMES[symbol], (at) => drawSymbol(symbol, at, 0.58, colour, colours)]),
    ...links.map(
      (link): Entry => [
        link.state === 'fails' ? 'Cannot work' : link.service ? LINE_SERVICES[link.service] : 'Line, not sized',
        ([x, y]) => [line([x - 8, y], [x + 8, y], strokeOf(link, colours))],
      ],
    ),
    ...reservoirs.map(
      ({ fluid }): Entry => [
        `${FLUIDS[fluid]} reservoir`,
        (at) => [circle(at, 6.5, colours[fluid], { fillOpacity: 0.2, stroke: colours[fluid], strokeOpacity: 0.65 })],
      ],
    ),
    ...(marks.some((mark) => mark.reach) ? [reach] : []),
  ]
  return [...new Map(entries)]
}

/** The key, on a strip below the map that also hides whatever runs off the map's foot. */
export function drawKey(sheet: Sheet): { shapes: Shape[]; height: number } {
  const { width, height, colours } = sheet
  let [x, y] = [0, height + 4 + ROW / 2]
  const shapes = entriesOf(sheet).flatMap(([name, draw]) => {
    const room = 22 + textWidth(name)
    if (x > 0 && x + room > width) [x, y] = [0, y + ROW]
    const entry = [...draw([x + 9, y]), text([x + 22, y], name, 'start', { fill: colours.muted })]
    x += room + 6
    return entry
  })
  const strip = shapes.length === 0 ? 0 : Math.ceil(y + ROW / 2 - height)
  return { shapes: [rect(0, height, width, strip, colours.paper), ...shapes], height: strip }
}
