import { Button, FileButton } from '@mantine/core'
import { messageOf } from '@shared/errors'
import type { FieldPlan } from '@shared/results/layout'
import { fieldScene } from '@shared/views/map/scene'
import { type ReactNode, useRef, useState } from 'react'
import { api, showDone, showError } from '../api/client'
import { useProject } from '../api/project'
import { Problem, Warnings } from '../components/Notices'
import { download } from '../components/sharing'
import { MapView } from './MapView'

const LARGEST_FILE = 20_000_000

/** The field's map, with its outlines and points in and out as GeoJSON. A file can also be dropped on it. */
export function FieldMap({ plan, height = 400 }: { plan: FieldPlan; height?: number }): ReactNode {
  const { project, study, apply, settled } = useProject()
  const [outcome, setOutcome] = useState<{ refusal?: string; remarks?: string[] }>({})
  const forgetFile = useRef<() => void>(null)

  async function bringIn(file?: File | null): Promise<void> {
    if (!file) return
    try {
      if (file.size > LARGEST_FILE) throw new Error(`${file.name} is over 20 MB. Keep only this field's shapes in it.`)
      const text = await file.text()
      await apply(async () => {
        const { done, remarks } = await api.map.importGeoJson.mutate({ project, name: file.name, text })
        setOutcome({ remarks })
        showDone(done.join(' '))
      })
    } catch (error) {
      setOutcome({ refusal: messageOf(error) })
    }
    forgetFile.current?.()
  }

  async function takeOut(): Promise<void> {
    await settled()
    const text = JSON.stringify(await api.map.geoJson.query({ project }))
    download(`${study.name}.geojson`, new Blob([text], { type: 'application/geo+json' }))
  }

  const actions = (
    <>
      <FileButton
        onChange={bringIn}
        resetRef={forgetFile}
        accept=".geojson,.json"
        inputProps={{ 'aria-label': 'GeoJSON file' }}
      >
        {(props) => (
          <Button size="compact-xs" {...props}>
            Import GeoJSON
          </Button>
        )}
      </FileButton>
      <Button size="compact-xs" onClick={() => takeOut().catch(showError)}>
        Export GeoJSON
      </Button>
    </>
  )
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button does the same for the keyboard
    <div onDrop={(event) => bringIn(event.dataTransfer.files[0])}>
      <MapView key={JSON.stringify(plan.centre)} title="Map" scene={fieldScene(plan)} height={height} actions={actions}>
        {outcome.refusal && <Problem>Nothing was imported. {outcome.refusal}</Problem>}
        <Warnings warnings={(outcome.remarks ?? []).map((message) => ({ message }))} />
      </MapView>
    </div>
  )
}
