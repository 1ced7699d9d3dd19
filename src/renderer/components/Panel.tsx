import { ActionIcon } from '@mantine/core'
import { Trash2 } from 'lucide-react'
import { type CSSProperties, type ReactNode, useState } from 'react'

interface WithChildren {
  children?: ReactNode
}

export function Panel({ title, actions, children }: WithChildren & { title?: string; actions?: ReactNode }): ReactNode {
  return (
    <section className="panel">
      {title && (
        <header>
          <h2>{title}</h2>
          <div className="row push">{actions}</div>
        </header>
      )}
      {children}
    </section>
  )
}

/** An empty place says what to do next. */
export function Empty({ title, advice, children }: WithChildren & { title: string; advice: string }): ReactNode {
  return (
    <section className="panel empty">
      <h2>{title}</h2>
      <p className="muted">{advice}</p>
      <div className="row">{children}</div>
    </section>
  )
}

/** `shares` are the columns' relative widths. */
export function Columns({ shares = [1, 1], children }: WithChildren & { shares?: number[] }): ReactNode {
  const style = { '--columns': shares.map((share) => `minmax(0, ${share}fr)`).join(' ') } as CSSProperties
  return (
    <div className="columns" style={style}>
      {children}
    </div>
  )
}

/** Its content is built only while it is open. */
function Disclosure({
  className,
  summary,
  startsOpen = false,
  children,
}: WithChildren & { className: string; summary: ReactNode; startsOpen?: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen)
  return (
    <details className={className} open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div className="stack">{children}</div>}
    </details>
  )
}

/** One of a list's entries, folded to a line. */
export function Entry({
  name,
  brief,
  startsOpen,
  children,
}: WithChildren & { name: string; brief?: string; startsOpen?: boolean }): ReactNode {
  return (
    <Disclosure
      className="entry"
      startsOpen={startsOpen}
      summary={
        <>
          {name} <span className="muted">{brief}</span>
        </>
      }
    >
      {children}
    </Disclosure>
  )
}

/** Inputs that most studies leave alone. */
export function More({
  label,
  startsOpen,
  children,
}: WithChildren & { label: string; startsOpen?: boolean }): ReactNode {
  return (
    <Disclosure className="more" startsOpen={startsOpen} summary={label}>
      {children}
    </Disclosure>
  )
}

export function RemoveButton({ name, onClick }: { name: string; onClick(): void }): ReactNode {
  return (
    <ActionIcon size={26} aria-label={`Remove ${name}`} title={`Remove ${name}`} onClick={onClick}>
      <Trash2 size={14} />
    </ActionIcon>
  )
}

export const Swatch = ({ colour }: { colour: string }): ReactNode => (
  <span className="swatch" style={{ background: colour }} />
)

/** A region that scrolls must be reachable from the keyboard. */
export function Scroll({
  label,
  maxHeight,
  className = 'scroll',
  children,
}: WithChildren & { label: string; maxHeight?: number | string; className?: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it only while it has focus
    <section className={className} style={{ maxHeight }} aria-label={label} tabIndex={0}>
      {children}
    </section>
  )
}
