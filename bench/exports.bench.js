import { join } from 'node:path'
import { medianMs, polynya, report, scratch } from './measure.js'

export default async function () {
  for (const example of ['oil-in-ice', 'dolginskoye']) {
    const project = join(scratch, `exports-${example}.polynya`)
    polynya(['example', example, project])
    for (const ending of ['docx', 'pptx', 'xlsx', 'html', 'pdf']) {
      const ms = await medianMs(() => polynya(['export', project, join(scratch, `example.${ending}`)]), 3)
      report(`${example} as .${ending}, whole process`, ms, { target: ending === 'pdf' ? undefined : 5000 })
    }
  }
}
