import { type Patch, patched } from '@shared/patch'
import { sameValue } from '@shared/study/paths'
import { api, type View } from './client'
import type { Changes } from './edits'
import { Job } from './job'

type Request = { project: string; focus: View['focus']; since?: string }

/** A window's line to its project. Calls go one at a time and in order, and each ends with the view that it led to. */
export class Connection {
  focus: View['focus']
  /** How many changes have not been saved, because they were refused or the disk failed. */
  refusals = 0
  private readonly project: string
  private readonly show: (view: View) => void
  private readonly jobs = new Map<string, Job>()
  private latest: View | null = null
  private queue: Promise<unknown> = Promise.resolve()
  /** The last call in the queue, if it is a step of a drag that has not been sent yet. */
  private waitingStep: { drag: string; changes: Changes; done: Promise<void> } | null = null

  constructor(project: string, focus: View['focus'], show: (view: View) => void) {
    this.project = project
    this.focus = focus
    this.show = show
  }

  private inTurn(work: () => Promise<unknown>): Promise<void> {
    this.waitingStep = null
    const done = this.queue.then(work).then(() => {})
    this.queue = done.catch(() => {})
    return done
  }

  private async exchange(ask: (request: Request) => Promise<unknown>): Promise<void> {
    const patch = await ask({ project: this.project, focus: this.focus, since: this.latest?.stamp })
    const view = patched(this.latest as View, patch as Patch)
    this.latest = view
    // The user may have moved on meanwhile, and an answer for another screen would take theirs away.
    if (sameValue(view.focus, this.focus)) this.show(view)
    else await this.refresh().catch(() => this.show(view))
  }

  private refresh(): Promise<void> {
    return this.exchange((request) => api.view.refresh.query(request))
  }

  /** A refusal may be due to another program's edit, which the user and the calls in the queue must then see. */
  private async change(ask: (request: Request) => Promise<unknown>): Promise<void> {
    try {
      await this.exchange(ask)
    } catch (refusal) {
      this.refusals++
      await this.refresh().catch(() => {})
      throw refusal
    }
  }

  private send(changes: Changes, label?: string, drag?: string): Promise<void> {
    return this.change((request) =>
      api.view.edit.mutate({
        ...request,
        changes: Array.isArray(changes) ? changes : changes((this.latest as View).study),
        label: label?.slice(0, 300),
        drag,
      }),
    )
  }

  open(): void {
    // A failure is told by the first `catchUp`.
    this.inTurn(() => api.projects.open.mutate({ project: this.project })).catch(() => {})
  }

  close(): void {
    for (const job of this.jobs.values()) job.cancel()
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

  apply(call: () => Promise<unknown>): Promise<void> {
    return this.inTurn(() => this.change((request) => call().then(() => api.view.refresh.query(request))))
  }

  edit(changes: Changes, label?: string): Promise<void> {
    return this.inTurn(() => this.send(changes, label))
  }

  /** An edit that takes the place of the same drag's last step, if that is still waiting. */
  drag(drag: string, changes: Changes): Promise<void> {
    if (this.waitingStep?.drag === drag) return Object.assign(this.waitingStep, { changes }).done
    const done = this.inTurn(() => {
      if (this.waitingStep === step) this.waitingStep = null
      return this.send(step.changes, undefined, drag)
    })
    const step = { drag, changes, done }
    this.waitingStep = step
    return done
  }

  /** Resolves to the label of the step, or to null if there was none. */
  async step(direction: 'undo' | 'redo'): Promise<string | null> {
    let label: string | null = null
    await this.inTurn(async () => {
      label = (this.latest as View)[direction]
      if (label) await this.change((request) => api.view.step.mutate({ ...request, direction }))
    })
    return label
  }

  jobNamed(name: string): Job {
    const job = this.jobs.get(name) ?? new Job()
    this.jobs.set(name, job)
    return job
  }

  running(): Job[] {
    return [...this.jobs.values()].filter(({ state }) => state.progress !== null)
  }

  settled(): Promise<unknown> {
    return this.queue
  }
}
