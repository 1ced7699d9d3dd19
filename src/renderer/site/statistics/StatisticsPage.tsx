import { keysOf } from '@shared/fields'
import { extremeFitSchema } from '@shared/study/designBasis'
import { isDirection, VARIABLES, type Variable } from '@shared/variables'
import { type ReactNode, useState } from 'react'
import { useProject } from '../../api/project'
import { Empty } from '../../components/Panel'
import { PaneTabs } from '../../components/ScreenTabs'
import { byId, Choice } from '../../fields/Inputs'
import { Distribution, Monthly, type Subject, TimeSeries } from './Climate'
import { Extremes } from './Extremes'
import { Quality } from './Quality'
import { Rose } from './Rose'
import { SeaStates } from './SeaStates'

function LooseExtremes({ datasetId, variable }: Subject): ReactNode {
  const [fit, setFit] = useState(
    extremeFitSchema.parse({ datasetId, variable, tail: variable === 'airTemperature' ? 'minima' : 'maxima' }),
  )
  return (
    <>
      <Extremes fit={fit} onFit={setFit} eitherTail />
      <p className="note">To use a fit, press Fit on its row of the design basis.</p>
    </>
  )
}

export function StatisticsPage(): ReactNode {
  const { study, readings } = useProject()
  const [chosen, choose] = useState<{ datasetId?: string; variable?: Variable }>({})
  const sound = study.datasets.filter(({ id }) => !readings[id].damage)
  const dataset = sound.find(({ id }) => id === chosen.datasetId) ?? sound.at(-1)
  if (!dataset)
    return <Empty title="No datasets yet" advice="Import a station, buoy or hindcast file to see its statistics." />
  const held = readings[dataset.id].report.variables
  const variable = keysOf(held).find((name) => name === chosen.variable) ?? keysOf(held)[0]
  const subject = { datasetId: dataset.id, variable }
  // Yearly values say nothing of the months, of the share of time above a level, or of sea states.
  const isSeries = readings[dataset.id].report.timeResolution !== 'year'
  const key = `${dataset.id} ${variable}`
  const hasRose = {
    windSpeed: held.windDirection,
    significantWaveHeight: held.waveDirection,
    currentSpeed: held.currentDirection,
  }[variable as string]
  return (
    <PaneTabs
      pages={{
        series: ['Time series', <TimeSeries key={key} {...subject} />],
        quality: ['Quality', <Quality key={key} {...subject} />],
        ...(!isDirection(variable) &&
          isSeries && {
            monthly: ['By month', <Monthly key={key} {...subject} />],
            exceedance: ['Exceedance', <Distribution key={key} {...subject} />],
          }),
        ...(!isDirection(variable) && { extremes: ['Extremes', <LooseExtremes key={key} {...subject} />] }),
        ...(isSeries && hasRose && { rose: ['Rose', <Rose key={key} {...subject} />] }),
        ...(isSeries &&
          held.significantWaveHeight &&
          (held.peakPeriod || held.zeroCrossingPeriod) && {
            seas: ['Sea states', <SeaStates key={dataset.id} datasetId={dataset.id} />],
          }),
      }}
      actions={
        <>
          <Choice
            hideLabel
            width={280}
            label="Dataset"
            value={dataset.id}
            options={byId(sound)}
            onValue={(datasetId) => choose({ ...chosen, datasetId })}
          />
          <Choice
            hideLabel
            width={200}
            label="Variable"
            value={variable}
            options={keysOf(held).map((value) => ({ value, label: VARIABLES[value].label }))}
            onValue={(name) => choose({ ...chosen, variable: name })}
          />
        </>
      }
    />
  )
}
