import { Menu } from '@mantine/core'
import { useElementSize } from '@mantine/hooks'
import { type Drawing, drawSpans, type SpanChart } from '@shared/views/drawing'
import { plainValue } from '@shared/views/scales'
import { toSvg } from '@shared/views/svg'
import { createElement, type ReactNode } from 'react'
import { showError } from '../api/client'
import { CopyMenu } from './DataTable'
import { memoByValue } from './memoByValue'
import { Panel, Swatch } from './Panel'
import { downloadPicture } from './sharing'

const SAVED_WIDTH = 760

interface FrameProps {
  title: string
  /** The picture at a width, for saving. */
  draw(width: number): Drawing
  values?(): (number | string)[][]
  legend?: Drawing['legend']
  actions?: ReactNode
  note?: string
  /** The width is 0 until it has been measured. */
  children(width: number): ReactNode
}

/** What every chart has around it: a title, a legend, and ways to take it along. */
export function PictureFrame({ title, draw, values, legend, actions, note, children }: FrameProps): ReactNode {
  const { ref, width } = useElementSize()
  const savers = (['svg', 'png'] as const).map((format) => (
    <Menu.Item key={format} onClick={() => downloadPicture(title, toSvg(draw(SAVED_WIDTH)), format).catch(showError)}>
      Save as {format.toUpperCase()}
    </Menu.Item>
  ))
  return (
    <Panel
      title={title}
      actions={
        <>
          {actions}
          <CopyMenu title={title} values={values}>
            {savers}
          </CopyMenu>
        </>
      }
    >
      <div ref={ref} className="picture" style={{ overflow: 'hidden' }}>
        {children(Math.floor(width))}
      </div>
      {legend && (
        <div className="legend">
          {legend.map(({ name, colour }) => (
            <span key={name}>
              <Swatch colour={colour} />
              {name}
            </span>
          ))}
        </div>
      )}
      {note && <p className="note">{note}</p>}
    </Panel>
  )
}

export function Shapes({ drawing: { title, width, height, shapes } }: { drawing: Drawing }): ReactNode {
  return (
    <svg width={width} height={height} role="img" aria-label={title}>
      {shapes.map(({ tag, attributes, text, hint }, key) =>
        createElement(tag, { key, ...attributes }, hint && <title>{hint}</title>, text),
      )}
    </svg>
  )
}

export function Picture(props: Pick<FrameProps, 'draw' | 'values' | 'actions' | 'note'>): ReactNode {
  const { title, legend } = props.draw(SAVED_WIDTH)
  return (
    <PictureFrame {...props} title={title} legend={legend}>
      {(width) => <Shapes drawing={props.draw(width || SAVED_WIDTH)} />}
    </PictureFrame>
  )
}

function SpansOf({ chart, ...rest }: { chart: SpanChart } & Pick<FrameProps, 'actions' | 'note'>): ReactNode {
  const values = (): (number | string)[][] => [
    ['', 'From', 'To', ''],
    ...chart.rows.flatMap(({ label, spans }) =>
      spans.map(({ from, to, hint = '' }) => [
        label,
        ...[from, to].map((end) => plainValue(end, chart.axis.kind)),
        hint,
      ]),
    ),
  ]
  return <Picture draw={(width) => drawSpans(chart, width)} values={values} {...rest} />
}

export const Spans = memoByValue(SpansOf)
