import { useElementSize } from '@mantine/hooks'
import { drawMap } from '@shared/views/map/draw'
import { fitted } from '@shared/views/map/frame'
import type { MapScene } from '@shared/views/map/scene'
import type { ReactNode } from 'react'
import { MapShapes } from './MapShapes'
import { useMapLook } from './useMapLook'

interface Props {
  scene: MapScene
  height?: number
  /** The scenes with which it shares its frame and scale, itself among them. */
  among?: MapScene[]
  /** With names and a key, which need about 360 by 200 pixels. */
  isLabelled?: boolean
}

/** A map that is only looked at. It is as wide as its place. */
export function MapThumbnail({ scene, height = 110, among = [scene], isLabelled }: Props): ReactNode {
  const { ref, width } = useElementSize()
  const size = { width: Math.floor(width), height }
  const alike = among.filter(({ isToScale }) => isToScale === scene.isToScale)
  const look = useMapLook(scene.centre, fitted(alike, size), size, !isLabelled)
  return (
    <div ref={ref} className="map-thumbnail picture" style={{ minHeight: height }}>
      {size.width > 0 && <MapShapes drawing={drawMap(scene, look)} scene={scene} />}
    </div>
  )
}
