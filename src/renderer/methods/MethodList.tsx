import { Search } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useRoute } from '../shell/route'
import type { Sheet } from './queries'

function matches({ id, title, subject, source, range, outputs }: Sheet, search: string): boolean {
  const text = [id, title, subject, source, range, ...Object.values(outputs).map(({ label }) => label)]
    .join(' ')
    .toLowerCase()
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word))
}

/** The place of the page on which the cost estimate meets real fields. */
export const ESTIMATES = 'estimates'

const reveal = (link: HTMLElement | null): void => void link?.scrollIntoView({ block: 'nearest' })

export function MethodList({ sheets, chosen }: { sheets: Sheet[]; chosen?: string }): ReactNode {
  const { href } = useRoute()
  const [search, setSearch] = useState('')
  const found = sheets.filter((sheet) => matches(sheet, search))
  return (
    <nav className="panel method-list" aria-label="Methods by subject">
      <div className="box">
        <input
          type="search"
          aria-label="Search the methods"
          placeholder="Name, source or result"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Search size={13} className="muted" style={{ margin: '0 6px' }} />
      </div>
      <div className="scroll">
        <a className="choice" href={href('methods')} aria-current={chosen ? undefined : 'page'}>
          <strong>All checks</strong>
        </a>
        <a
          className="choice"
          href={href('methods', ESTIMATES)}
          aria-current={chosen === ESTIMATES ? 'page' : undefined}
        >
          <strong>Cost estimates</strong>
        </a>
        {[...Map.groupBy(found, ({ subject }) => subject)].map(([subject, members]) => (
          <div key={subject}>
            <h2>{subject}</h2>
            {members.map(({ id, title, unchecked }) => (
              <a
                ref={id === chosen ? reveal : undefined}
                key={id}
                className="choice"
                href={href('methods', id)}
                aria-current={id === chosen ? 'page' : undefined}
              >
                {title}
                {unchecked && <small className="muted">No outside check</small>}
              </a>
            ))}
          </div>
        ))}
        {found.length === 0 && <p className="note">No method matches. Try fewer words.</p>}
      </div>
    </nav>
  )
}
