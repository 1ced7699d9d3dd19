import { Button, Menu } from '@mantine/core'
import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRoute } from '../shell/route'
import { Swatch } from './Panel'

export function AddMenu({
  label,
  choices,
  filled,
}: {
  label: string
  choices: [name: string, act: () => unknown][]
  filled?: boolean
}): ReactNode {
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button
          variant={filled ? 'filled' : 'default'}
          leftSection={<Plus size={14} />}
          style={{ alignSelf: 'start', flex: 'none' }}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={440} style={{ overflow: 'auto' }}>
        {choices.map(([name, act]) => (
          <Menu.Item key={name} onClick={act}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  )
}

interface Props {
  screen: string
  entries: { id: string; name: string; colour?: string }[]
  current: string
  children?: ReactNode
}

/** Picks which entry of a list a screen shows. */
export function EntryChips({ screen, entries, current, children }: Props): ReactNode {
  const { href } = useRoute()
  return (
    <div className="row" style={{ flex: 'none' }}>
      {entries.map(({ id, name, colour }) => (
        <a
          key={id}
          className="chip"
          href={href(screen, id)}
          title={name}
          aria-current={id === current ? 'true' : undefined}
        >
          {colour && <Swatch colour={colour} />}
          {name}
        </a>
      ))}
      {children}
    </div>
  )
}
