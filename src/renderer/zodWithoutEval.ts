import { z } from 'zod'

// Zod tries `eval` as schemas are built, which the content security policy forbids and reports.
z.config({ jitless: true })
