import type { Project } from '../store/project'

const MOST_ANSWERS = 4
const held = new WeakMap<Project, unknown[]>()

/** Keeps an answer that is shown beside a window's view, so that its figures can be opened click by click too. */
export function traceable<T>(project: Project, answer: T): T {
  held.set(project, [answer, ...traceableAnswers(project)].slice(0, MOST_ANSWERS))
  return answer
}

/** The newest first. */
export const traceableAnswers = (project: Project): unknown[] => held.get(project) ?? []
