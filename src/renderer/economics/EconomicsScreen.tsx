import { Button } from '@mantine/core'
import { byMainProduct, isFeasible } from '@shared/results/scenario'
import { seriesColour } from '@shared/views/palette'
import { deckNpvTable } from '@shared/views/prices'
import { conventionsOf } from '@shared/views/scenarios'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Empty, Panel, Scroll, Swatch } from '../components/Panel'
import { ScreenTabs } from '../components/ScreenTabs'
import { Stats } from '../components/Value'
import { useRoute } from '../shell/route'
import { CostLibrary, MoneyInputs, TaxInputs } from './EconomicsInputs'

/** In the project's order, so that nothing changes places while a price is dragged. */
function Earnings(): ReactNode {
  const { economics } = useProject().study
  const { scenarios, verdict, decks } = useResults('economics')
  const { href } = useRoute()
  if (scenarios.length === 0)
    return (
      <Empty
        title="No scenarios yet"
        advice="These prices, taxes and rates also rank the proposed concepts. Keep one as a scenario, and its results follow each edit here."
      >
        <Button component="a" variant="filled" href={href('screening')}>
          Go to Concepts
        </Button>
      </Empty>
    )
  const shown = byMainProduct(['npv', 'breakEvenPrice', 'capex', 'taxes'], scenarios.filter(isFeasible))
  return (
    <>
      <Panel>
        <p className="verdict" data-testid="verdict">
          {verdict}
        </p>
      </Panel>
      {scenarios.map((result) => (
        <Panel key={result.id}>
          <h2>
            <Swatch colour={seriesColour(result.colour)} />
            {result.name}
          </h2>
          {isFeasible(result) ? (
            <Stats figures={shown.map((key) => result.figures[key])} />
          ) : (
            <p className="muted">{result.reason}</p>
          )}
        </Panel>
      ))}
      <DataTable table={deckNpvTable(decks, scenarios, economics.currency)} />
      <p className="note">{conventionsOf(economics)}</p>
    </>
  )
}

export function EconomicsScreen(): ReactNode {
  return (
    <div className="workbench">
      <div className="stack">
        <ScreenTabs
          screen="economics"
          pages={{
            prices: ['Prices', <MoneyInputs key="prices" />],
            tax: ['Tax', <TaxInputs key="tax" />],
            library: ['Cost library', <CostLibrary key="library" />],
          }}
        />
      </div>
      <Scroll label="Results" className="stack">
        <Earnings />
      </Scroll>
    </div>
  )
}
