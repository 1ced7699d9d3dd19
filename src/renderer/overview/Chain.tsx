import type { Figure } from '@shared/figure'
import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { Panel } from '../components/Panel'
import { Value } from '../components/Value'
import { useRoute } from '../shell/route'
import { SeverityIcon } from './Findings'
import { LINKS, type Link, type LinkId, type Target } from './links'

const KeyFigure = ({ shown }: { shown: Figure | string }): ReactNode =>
  typeof shown === 'string' ? (
    <p>
      <strong>{shown}</strong>
    </p>
  ) : (
    <p>
      <span className="muted">{shown.label}</span>{' '}
      <strong>
        <Value figure={shown} />
      </strong>
    </p>
  )

/** `isChecked` is false until the findings have come, when it is too early to say that nothing is lacking. */
export function Chain({ links, isChecked }: { links: [LinkId, Link | null][]; isChecked: boolean }): ReactNode {
  const { href, hrefOfInput } = useRoute()
  const hrefOf = (target: Target): string => (typeof target === 'string' ? hrefOfInput(target) : href(...target))
  return (
    <Panel title="From field to ranking">
      <ol className="chain" aria-label="From field to ranking">
        {links.map(([id, link]) => {
          const [first, ...rest] = link?.lacks ?? []
          return (
            <li key={id} data-testid={`link-${id}`}>
              <h3>
                {link ? <a href={hrefOf(link.target)}>{LINKS[id]}</a> : <span className="muted">{LINKS[id]}</span>}
              </h3>
              <div>
                {link?.shows.map((shown) => (
                  <KeyFigure key={typeof shown === 'string' ? shown : shown.label} shown={shown} />
                ))}
              </div>
              {first ? (
                <a
                  className="finding"
                  href={hrefOf(first.target)}
                  title={[first, ...rest].map(({ message }) => message).join('\n')}
                >
                  <SeverityIcon severity={first.severity} />
                  <span className="clamped">{first.message}</span>
                  {rest.length > 0 && <span className="note push">{rest.length}&nbsp;more</span>}
                </a>
              ) : (
                link &&
                isChecked && <Check className="good sound" size={14} role="img" aria-label="Nothing is lacking" />
              )}
            </li>
          )
        })}
      </ol>
    </Panel>
  )
}
