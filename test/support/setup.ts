import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { afterAll } from 'vitest'
import { refuseOpenFiles } from './windowsFiles'

fc.configureGlobal({ seed: 20_180_615, numRuns: 60 })

// Each test file gets a folder of its own, which also keeps the user's recent list out of it.
const scratch = mkdtempSync(join(tmpdir(), 'polynya-test-'))
process.env.POLYNYA_HOME = scratch
refuseOpenFiles()
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))
