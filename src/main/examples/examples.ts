import { Project } from '../store/project'
import { arcticJackUp } from './arcticJackUp'
import { bergyBit } from './bergyBit'
import { dolginskoye } from './dolginskoye'
import type { Example } from './example'
import { barentsGas, oilInIce } from './fromBriefs'
import { readExample } from './read'
import { jackUpTemplate, platformTemplate, tieBackTemplate } from './templates'

export const EXAMPLES = {
  'oil-in-ice': oilInIce,
  'barents-gas': barentsGas,
  dolginskoye,
  'arctic-jack-up': arcticJackUp,
  'bergy-bit': bergyBit,
  platform: platformTemplate,
  'subsea-tie-back': tieBackTemplate,
  'jack-up-campaign': jackUpTemplate,
} satisfies Record<string, Example>

export async function createExample(id: keyof typeof EXAMPLES, path: string): Promise<void> {
  Project.create(path, (await readExample(EXAMPLES[id])).build)
}
