import { randomUUID } from 'node:crypto'
import { InputError } from '@shared/errors'
import type { DataFile } from '../importers/dataset'
import { checkFileSize, checkLimit } from '../importers/limits'
import { Jobs } from '../jobs/jobs'
import { Threads } from '../jobs/threads'
import { Project } from '../store/project'
import type { NewReading } from '../store/readings'
import type { Host } from './host'

const MOST_PENDING_IMPORTS = 3

/** Files on their way into a project, with their latest reading. */
export interface PendingImport {
  files: DataFile[]
  reading: NewReading | null
}

/** Everything that lives as long as the app does. */
export class Workspace {
  readonly host: Host
  readonly threads: Threads
  readonly jobs = new Jobs()
  /** Made, and waiting to be handed over. */
  lastExport: { jobId: string; bytes: Uint8Array } | null = null
  private readonly projects = new Map<string, Project>()
  private readonly imports = new Map<string, PendingImport>()

  constructor(host: Host, threads = new Threads()) {
    this.host = host
    this.threads = threads
  }

  project(name: string): Project {
    const path = this.host.locate(name)
    const project = this.projects.get(path) ?? new Project(path)
    this.projects.set(path, project)
    return project
  }

  beginImport(files: DataFile[] = []): string {
    const id = randomUUID()
    this.imports.set(id, { files, reading: null })
    for (const old of [...this.imports.keys()].slice(0, -MOST_PENDING_IMPORTS)) this.imports.delete(old)
    return id
  }

  pendingImport(id: string): PendingImport {
    const pending = this.imports.get(id)
    if (!pending) throw new InputError('That import is no longer open. Choose the file again.')
    return pending
  }

  addToImport(id: string, file: DataFile): void {
    const { files } = this.pendingImport(id)
    checkLimit('files', files.length + 1)
    checkFileSize(files.reduce((total, { bytes }) => total + bytes.length, file.bytes.length))
    files.push(file)
  }

  endImport(id: string): void {
    this.imports.delete(id)
  }

  close(): void {
    this.jobs.cancelAll()
    this.threads.close()
    for (const project of this.projects.values()) project.close()
  }
}
