// What the benchmark calls directly, since a process's start-up would drown a few milliseconds.
export { trialsRun } from '../src/main/api/uncertainty'
export { createExample } from '../src/main/examples/examples'
export { Threads } from '../src/main/jobs/threads'
export { Project } from '../src/main/store/project'
export { evaluateStudy } from '../src/main/study/evaluate'
