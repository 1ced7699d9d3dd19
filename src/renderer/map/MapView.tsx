import { ActionIcon, Menu } from '@mantine/core'
import { useElementSize } from '@mantine/hooks'
import type { Xy } from '@shared/views/drawing'
import { drawMap } from '@shared/views/map/draw'
import { type Frame, fitted, panned, type Size, zoomed } from '@shared/views/map/frame'
import type { MapScene, Mark } from '@shared/views/map/scene'
import type { Pin } from '@shared/views/map/works'
import { toSvg } from '@shared/views/svg'
import { Crosshair, Maximize, Minus, Plus } from 'lucide-react'
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react'
import { showError } from '../api/client'
import { CopyMenu } from '../components/DataTable'
import { Panel } from '../components/Panel'
import { downloadPicture } from '../components/sharing'
import { ARROWS, follow } from './gestures'
import { MapShapes } from './MapShapes'
import { useMapLook } from './useMapLook'
import { useMove } from './useMove'

const ZOOM = 2
const PAN_PIXELS = 60
const NUDGE_PIXELS = 6
const HELP =
  'Drag a symbol to move it, or focus it and press the arrow keys, with Shift for long steps. On the map itself the arrow keys pan, + and − zoom, and 0 fits the field.'

type Scope = 'field' | 'all'

/** A round length of about so many metres. */
function roundStep(metres: number): number {
  const power = 10 ** Math.floor(Math.log10(metres))
  return Math.max(10, power * ([5, 2].find((times) => times * power <= metres) ?? 1))
}

interface HandleProps {
  pin: Pin
  frame: Frame
  helpId: string
  move: ReturnType<typeof useMove>
  /** Keeps the map from fitting itself again under the pointer. */
  holdStill(): void
}

function Handle({ pin: { mark, at }, frame, helpId, move, holdStill }: HandleProps): ReactNode {
  function shift(from: Mark, [right, down]: Xy, metres: number): void {
    holdStill()
    void move.moveTo(from, { east: from.east + right * metres, north: from.north - down * metres })
  }
  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key]
    // Any other key, such as that of undo, ends the run.
    if (!arrow && event.key !== 'Shift') move.begin()
    if (!arrow) return
    event.preventDefault()
    event.stopPropagation()
    shift(mark, arrow, roundStep(NUDGE_PIXELS * frame.metresPerPixel) * (event.shiftKey ? 10 : 1))
  }
  return (
    <button
      type="button"
      className="map-handle"
      style={{ left: at[0], top: at[1] }}
      aria-label={`Move ${mark.name}`}
      aria-describedby={helpId}
      title={[`Drag to move ${mark.name}.`, mark.problem].filter(Boolean).join(' ')}
      onFocus={move.begin}
      onKeyDown={nudge}
      onPointerDown={(event) => {
        event.stopPropagation()
        move.begin()
        follow(event, (by) => shift(mark, by, frame.metresPerPixel))
      }}
    />
  )
}

function Buttons({ frame, size, show }: { frame: Frame; size: Size; show(view: Frame | Scope): void }): ReactNode {
  const buttons = [
    ['Zoom in', Plus, zoomed(frame, size, ZOOM)],
    ['Zoom out', Minus, zoomed(frame, size, 1 / ZOOM)],
    ['Fit the field', Crosshair, 'field'],
    ['Fit everything', Maximize, 'all'],
  ] as const
  return (
    <ActionIcon.Group className="map-buttons" orientation="vertical" onPointerDown={(event) => event.stopPropagation()}>
      {buttons.map(([label, Icon, view]) => (
        <ActionIcon key={label} variant="default" size={26} aria-label={label} title={label} onClick={() => show(view)}>
          <Icon size={14} />
        </ActionIcon>
      ))}
    </ActionIcon.Group>
  )
}

interface Props {
  title: string
  scene: MapScene
  height: number
  actions?: ReactNode
  /** Below the map. */
  children?: ReactNode
}

/** A map that pans and zooms, and on which things are moved. */
export function MapView({ title, scene, height, actions, children }: Props): ReactNode {
  const { ref: measured, width } = useElementSize()
  const surface = useRef<HTMLDivElement>(null)
  const helpId = useId()
  const [view, show] = useState<Frame | Scope>('field')
  const move = useMove(scene)
  const size = { width: Math.floor(width), height }
  const frame = typeof view === 'string' ? fitted([scene], size, view) : view
  const look = useMapLook(scene.centre, frame, size)
  const covered = { left: size.width - 38, right: size.width, top: 0, bottom: 116 }
  const drawing = size.width > 0 ? drawMap(move.shown, { ...look, covered }) : null

  // The wheel scrolls the page past a map that has not been clicked.
  const onWheel = useEffectEvent((event: WheelEvent) => {
    const element = surface.current
    if (!element || !(event.ctrlKey || element.contains(document.activeElement))) return
    event.preventDefault()
    const { left, top } = element.getBoundingClientRect()
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30)
    show(zoomed(frame, size, Math.exp(-pixels / 300), [event.clientX - left, event.clientY - top]))
  })
  useEffect(() => {
    const listening = new AbortController()
    surface.current?.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal })
    return () => listening.abort()
  }, [])

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key]
    const times = { '+': ZOOM, '=': ZOOM, '-': 1 / ZOOM }[event.key]
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || times || event.key === '0')) return
    event.preventDefault()
    show(
      arrow
        ? panned(frame, [-PAN_PIXELS * arrow[0], -PAN_PIXELS * arrow[1]])
        : times
          ? zoomed(frame, size, times)
          : 'field',
    )
  }
  const save = (format: 'svg' | 'png'): Promise<void> =>
    downloadPicture(scene.title, toSvg(drawMap(scene, { ...look, isDark: false })), format).catch(showError)

  return (
    <Panel
      title={title}
      actions={
        <>
          {actions}
          <CopyMenu title={title}>
            <Menu.Item onClick={() => save('svg')}>Save as SVG</Menu.Item>
            <Menu.Item onClick={() => save('png')}>Save as PNG</Menu.Item>
          </CopyMenu>
        </>
      }
    >
      <div ref={measured} style={{ minHeight: height, overflow: 'hidden' }}>
        <div
          ref={surface}
          className="map"
          role="application"
          aria-label="Map"
          aria-describedby={helpId}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it is panned and zoomed by keyboard
          tabIndex={0}
          onKeyDown={onKeyDown}
          onPointerDown={(event) => follow(event, (by) => show(panned(frame, by)))}
        >
          {drawing && <MapShapes drawing={drawing} scene={scene} />}
          {drawing?.pins
            .filter(({ mark }) => mark.path !== null)
            .map((pin) => (
              <Handle key={pin.mark.id} {...{ pin, frame, helpId, move }} holdStill={() => show(frame)} />
            ))}
          <Buttons frame={frame} size={size} show={show} />
        </div>
      </div>
      <p id={helpId} hidden>
        {HELP}
      </p>
      {children}
    </Panel>
  )
}
