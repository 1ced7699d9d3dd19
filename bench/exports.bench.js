import { join } from 'node:path'
import { medianMs, polynya, report, scratch } from './measure.js'

export default async function () {
  const project = join(scratch, 'exports.polynya')
  polynya(['example', 'dolginskoye', project])
  polynya(['run', project])
  for (const [ending, target] of [['xlsx', 3000], ['html', 3000], ['pdf']]) {
    const ms = await medianMs(() => polynya(['export', project, join(scratch, `example.${ending}`)]), 3)
    report(`the example as .${ending}, whole process`, ms, { target })
  }
}
