import type { Drawing } from '@shared/views/drawing'
import type { MapScene } from '@shared/views/map/scene'
import { createElement, type ReactNode } from 'react'
import './map.css'

/** For those who cannot see it. */
const describe = ({ marks, links }: MapScene): string =>
  [...marks.map(({ name }) => name), ...links.map(({ hint }) => hint)].join('; ')

export function MapShapes({ drawing, scene }: { drawing: Drawing; scene: MapScene }): ReactNode {
  const { title, width, height, shapes } = drawing
  return (
    <svg width={width} height={height} role="img" aria-label={title} aria-description={describe(scene)}>
      {shapes.map(({ tag, attributes, text, hint }, key) =>
        createElement(tag, { key, ...attributes }, hint && <title>{hint}</title>, text),
      )}
    </svg>
  )
}
