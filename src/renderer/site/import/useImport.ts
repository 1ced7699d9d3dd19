import { messageOf } from '@shared/errors'
import type { ImportChoices, ImportReport } from '@shared/importing'
import type { Dataset } from '@shared/study/site'
import { useEffect, useState } from 'react'
import { api, upload } from '../../api/client'
import { useProject } from '../../api/project'
import { useJob, type WatchedJob } from '../../api/useJob'

export type ImportSource = { files: File[] } | { dataset: Dataset }

export interface OpenImport {
  importId: string | null
  /** Of the latest reading that succeeded. */
  report: ImportReport | null
  /** Whether the report is that of the present choices. */
  isCurrent: boolean
  job: WatchedJob
  error: string | null
}

/** Uploads the files once, and reads them again whenever the choices change. */
export function useImport(source: ImportSource, choices: ImportChoices): OpenImport {
  const { project } = useProject()
  const [importId, setImportId] = useState<string | null>(null)
  const [read, setRead] = useState<{ report: ImportReport | null; choices: ImportChoices } | null>(null)
  const [error, setError] = useState<string | null>(null)
  const job = useJob()
  const { run } = job

  useEffect(() => {
    const begun = api.datasets.begin.mutate({ project, datasetId: 'dataset' in source ? source.dataset.id : undefined })
    begun
      .then(async (id) => {
        for (const file of 'files' in source ? source.files : []) await upload('data', file, { importId: id })
        setImportId(id)
      })
      .catch((failure) => setError(messageOf(failure)))
    return () => void begun.then((id) => api.datasets.discard.mutate({ importId: id })).catch(() => {})
  }, [project, source])

  useEffect(() => {
    if (!importId) return
    run(() => api.datasets.read.mutate({ importId, choices, project }))
      .then(async (finished) => finished && setRead({ report: await api.datasets.report.query({ importId }), choices }))
      .catch((failure) => setError(messageOf(failure)))
  }, [importId, choices, project, run])

  return { importId, report: read?.report ?? null, isCurrent: read?.choices === choices, job, error }
}
