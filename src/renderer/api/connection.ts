import { type Patch, patched } from '@shared/patch'
import { sameValue } from '@shared/study/paths'
import { api, type View } from './client'
import type { Changes } from './edits'

/** A window's line to its project. Calls go one at a time and in order, and each ends with the view that it led to. */
export class Connection {
  focus: View['focus']
  private readonly project: string
  private readonly show: (view: View) => void
  private latest: View | null = null
  private queue: Promise<unknown> = Promise.resolve()

  constructor(project: string, focus: View['focus'], show: (view: View) => void) {
    this.project = project
    this.focus = focus
    this.show = show
  }

  private inTurn(work: () => Promise<unknown>): Promise<void> {
    const done = this.queue.then(work).then(() => {})
    this.queue = done.catch(() => {})
    return done
  }

  private request(): { project: string; focus: View['focus']; since?: string } {
    return { project: this.project, focus: this.focus, since: this.latest?.stamp }
  }

  private receive(patch: unknown): void {
    this.latest = patched(this.latest as View, patch as Patch)
    this.show(this.latest)
  }

  private async refresh(): Promise<void> {
    this.receive(await api.view.refresh.query(this.request()))
  }

  open(): void {
    // A failure is told by the first `catchUp`.
    this.inTurn(() => api.projects.open.mutate({ project: this.project })).catch(() => {})
  }

  close(): void {
    this.inTurn(() => api.projects.close.mutate({ project: this.project })).catch(() => {})
  }

  /** Follows a change of focus, and a change to the file by a long run or by another program. */
  catchUp(): Promise<void> {
    return this.inTurn(async () => {
      const { latest, project } = this
      const isShown = latest && sameValue(latest.focus, this.focus)
      if (!isShown || (await api.study.version.query({ project })) !== latest.version) await this.refresh()
    })
  }

  apply(call: (latest: View) => Promise<unknown>): Promise<void> {
    return this.inTurn(async () => {
      await call(this.latest as View)
      await this.refresh()
    })
  }

  edit(changes: Changes, label?: string): Promise<void> {
    return this.inTurn(async () => {
      const edit = {
        changes: Array.isArray(changes) ? changes : changes((this.latest as View).study),
        label: label?.slice(0, 300),
      }
      this.receive(await api.view.edit.mutate({ ...this.request(), ...edit }))
    })
  }

  settled(): Promise<unknown> {
    return this.queue
  }
}
