import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { EXPORT_FORMATS, type ExportFormat } from '@shared/study/report'
import { type ReactNode, useState } from 'react'
import { api, showDone, showError } from '../api/client'
import { useProject } from '../api/project'
import { useProjectJob } from '../api/useJob'
import { JobProgress } from '../components/Notices'
import { download } from '../components/sharing'

export function ExportButtons(): ReactNode {
  const { project, study, settled } = useProject()
  const job = useProjectJob('export')
  const [format, setFormat] = useState<ExportFormat>()
  const isBusy = job.progress !== null

  async function exportAs(chosen: ExportFormat): Promise<void> {
    setFormat(chosen)
    // An edit may still be on its way, and the export must see it.
    const started = settled().then(() => api.exports.start.mutate({ project, format: chosen }))
    if (!(await job.run(() => started))) return
    const fileName = `${study.name}.${chosen}`
    const { savedAs, base64 } = await api.exports.deliver.mutate({ jobId: await started, fileName })
    if (base64) download(fileName, new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]))
    if (savedAs) showDone(`Saved ${savedAs}.`)
  }

  return (
    <>
      <div className="row">
        {keysOf(EXPORT_FORMATS).map((each) => (
          <Button
            key={each}
            variant={each === 'docx' ? 'filled' : 'default'}
            aria-label={`Export ${EXPORT_FORMATS[each]}`}
            loading={isBusy && each === format}
            disabled={isBusy && each !== format}
            onClick={() => exportAs(each).catch(showError)}
          >
            {EXPORT_FORMATS[each]}
          </Button>
        ))}
      </div>
      <JobProgress job={job} label="Exporting" />
    </>
  )
}
