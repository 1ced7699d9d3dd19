import { availableParallelism, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@shared': resolve('src/shared'), '@main': resolve('src/main') } },
  test: {
    include: ['test/**/*.test.ts'],
    tags: [
      { name: 'browser', description: 'Starts a browser from outside test/browser, so `test:quick` leaves it out.' },
    ],
    // The threads that tests start would otherwise each compile the built app afresh.
    env: { NODE_COMPILE_CACHE: join(tmpdir(), 'polynya-compiled') },
    // Less time goes to collecting the models' short-lived objects.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64'],
    setupFiles: ['test/support/setup.ts'],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Loading the source afresh for each file took an eighth of the run.
    isolate: false,
    unstubGlobals: true,
    unstubEnvs: true,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
