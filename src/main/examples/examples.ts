import type { Study } from '@shared/study/study'
import { readDataset } from '../importers/dataset'
import { Project } from '../store/project'
import { arcticJackUp } from './arcticJackUp'
import { bergyBit } from './bergyBit'
import { dolginskoye } from './dolginskoye'
import type { Example } from './example'
import { jackUpTemplate, platformTemplate, tieBackTemplate } from './templates'

export const EXAMPLES = {
  dolginskoye,
  'arctic-jack-up': arcticJackUp,
  'bergy-bit': bergyBit,
  platform: platformTemplate,
  'subsea-tie-back': tieBackTemplate,
  'jack-up-campaign': jackUpTemplate,
} satisfies Record<string, Example>

export async function createExample(id: keyof typeof EXAMPLES, path: string): Promise<void> {
  const example: Example = EXAMPLES[id]
  const readings = await Promise.all(
    example.datasets.map(async ({ fileName, text, choices }) => {
      const files = [{ name: fileName, bytes: new TextEncoder().encode(text) }]
      return { ...(await readDataset(files, choices)), files, choices }
    }),
  )
  Project.create(
    path,
    (addReading): Study =>
      example.build(
        example.datasets.map(({ id, name, credit }, i) => ({
          id,
          name,
          credit,
          reading: addReading(readings[i]),
          keepSuspect: [],
        })),
      ),
  )
}
