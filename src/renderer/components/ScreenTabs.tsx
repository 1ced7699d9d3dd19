import { Tabs } from '@mantine/core'
import { type ReactNode, useState } from 'react'
import { useRoute } from '../shell/route'

export type Pages = Record<string, [title: string, content: ReactNode]>

interface Props {
  pages: Pages
  actions?: ReactNode
}

function TabStrip({
  pages,
  actions,
  chosen,
  onChoose,
  compact,
}: Props & { chosen?: string; onChoose(id: string): void; compact?: boolean }): ReactNode {
  const current = chosen && Object.hasOwn(pages, chosen) ? chosen : Object.keys(pages)[0]
  const fill = { display: 'flex', flexDirection: 'column', flex: compact ? 'none' : 1, gap: 10, minHeight: 0 } as const
  return (
    <Tabs value={current} onChange={(id) => id && onChoose(id)} style={fill}>
      <div className="row" style={{ flex: 'none' }}>
        <Tabs.List flex={1}>
          {Object.entries(pages).map(([id, [title]]) => (
            <Tabs.Tab key={id} value={id} px={compact ? 9 : 14} py={7}>
              {title}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {actions}
      </div>
      <Tabs.Panel
        value={current}
        className={compact ? undefined : 'scroll'}
        style={fill}
        tabIndex={compact ? undefined : 0}
      >
        {pages[current][1]}
      </Tabs.Panel>
    </Tabs>
  )
}

/** A screen's pages, each with its own address. */
export function ScreenTabs({ screen, opensAt, ...props }: Props & { screen: string; opensAt?: string }): ReactNode {
  const { place, go } = useRoute()
  return <TabStrip {...props} chosen={place ?? opensAt} onChoose={(id) => go(screen, id)} />
}

/** Pages within a pane. It turns to `wanted` while that is given, and stays there afterwards. */
export function PaneTabs({ wanted, ...props }: Props & { wanted?: string }): ReactNode {
  const [chosen, choose] = useState<string>()
  if (wanted && wanted !== chosen) choose(wanted)
  return <TabStrip {...props} chosen={chosen} onChoose={choose} compact />
}
