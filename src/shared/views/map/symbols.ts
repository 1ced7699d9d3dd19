import { FACILITY_KINDS } from '../../study/layout'
import type { Shape, Xy } from '../drawing'
import type { MapColours } from './colours'
import type { MapSymbol } from './scene'

export const SYMBOL_RADIUS = 14

export const SYMBOL_NAMES: Record<MapSymbol, string> = { ...FACILITY_KINDS, facility: 'Facility', landfall: 'Landfall' }

const DISC = 'M-14 0a14 14 0 1 0 28 0a14 14 0 1 0-28 0z'
const TILE = 'M-8-12h16a4 4 0 0 1 4 4v16a4 4 0 0 1-4 4h-16a4 4 0 0 1-4-4v-16a4 4 0 0 1 4-4z'
const DIAMOND = 'M-2-15a3 3 0 0 1 4 0l13 13a3 3 0 0 1 0 4l-13 13a3 3 0 0 1-4 0l-13-13a3 3 0 0 1 0-4z'
const DECK = 'M-7-4h14v2.6h-14zM1.5-4l2-6l2 6zM-6-6.6h4.5v2.6h-4.5z'
const slot = (x: number, y: number): string => `M${x - 2.7} ${y}a2.7 2.7 0 1 0 5.4 0a2.7 2.7 0 1 0-5.4 0z`

/** Each is seen from the side but the template, whose slots are seen from above. `struts` are stroked, not filled. */
const SYMBOLS: Record<MapSymbol, { badge: string; body: string; struts?: string }> = {
  gravityBase: { badge: DISC, body: `${DECK}M-2.6-1.4h5.2v2.6l5.4 4.3v2.5h-16v-2.5l5.4-4.3z` },
  jacket: { badge: DISC, body: DECK, struts: 'M-4-1.5L-6 9M4-1.5L6 9M-4-1.5L6 9M4-1.5L-6 9' },
  island: { badge: DISC, body: 'M-10.5 6.5l4.5-6h12l4.5 6zM1-.5l2-8l2 8zM-5-4h4.5v3.5h-4.5z' },
  fpso: {
    badge: DISC,
    body: 'M-11 .5h22l-3.5 5.5h-17zM-9.5-5.5h3.5v5h-3.5zM-4.5-3h3.5v2.5h-3.5zM.5-3h3.5v2.5h-3.5zM6-.5l1.8-7.5l.8 7.5z',
  },
  semi: { badge: DISC, body: `${DECK}M-6.5-1.4h3v6h-3zM3.5-1.4h3v6h-3zM-9 4.4h8v3.2h-8zM1 4.4h8v3.2h-8z` },
  wellheadPlatform: { badge: DIAMOND, body: 'M-6-3.5h12v2.6h-12zM-2-3.5l2-6l2 6zM-1.4-1h2.8v6.5h2.6v2.2h-8v-2.2h2.6z' },
  template: { badge: TILE, body: slot(-4.2, -4.2) + slot(4.2, -4.2) + slot(-4.2, 4.2) + slot(4.2, 4.2) },
  existingHost: { badge: DISC, body: DECK, struts: 'M-5-1.5V8.5M0-1.5V8.5M5-1.5V8.5M-5 3.5H5' },
  landTerminal: { badge: TILE, body: 'M-8.5 7v-6.5q3-3 6 0v6.5zM-1.5 7v-6.5q3-3 6 0v6.5zM5.8 7v-15h2.2v15z' },
  landfall: { badge: TILE, body: 'M-3.5-8l10 3.8l-10 3.8z', struts: 'M-3.5-8V7M-7.5 7h15' },
  facility: { badge: DISC, body: 'M-4.5-4.5h9v9h-9z' },
}

export const TANKER = 'M-12 0h25l-4 5.5h-20zM-10.5-5h4.5v4.2h-4.5zM-4-2.2h12v1.4h-12z'

export const stamp = (d: string, [x, y]: Xy, scale: number, attributes: Shape['attributes']): Shape => ({
  tag: 'path',
  attributes: { d, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${scale})`, ...attributes },
})

/** What belongs to others is grey, and what lies on the seabed is hollow. */
export function drawSymbol(symbol: MapSymbol, at: Xy, scale: number, own: string, colours: MapColours): Shape[] {
  const { badge, body, struts } = SYMBOLS[symbol]
  const colour = symbol === 'existingHost' || symbol === 'landfall' ? colours.other : own
  const [fill, stroke, ink] = symbol === 'template' ? [colours.paper, colour, colour] : [colour, colours.paper, '#fff']
  return [
    stamp(badge, at, scale, { fill, stroke, strokeWidth: symbol === 'template' ? 2.4 : 1.6 }),
    stamp(body, at, scale, { fill: ink }),
    ...(struts ? [stamp(struts, at, scale, { fill: 'none', stroke: ink, strokeWidth: 1.3 })] : []),
  ]
}

export const drawFault = (at: Xy, scale: number, colours: MapColours): Shape[] => [
  stamp(DISC, at, 0.6 * scale, { fill: colours.bad, stroke: colours.paper, strokeWidth: 2.5 }),
  stamp('M-5-5L5 5M5-5L-5 5', at, 0.6 * scale, { stroke: colours.paper, strokeWidth: 3.2, strokeLinecap: 'round' }),
]
