import { calculate, describeModels } from '../../api/calculator'
import { printJson, readJson, withField } from './terminal'

export const list = (): void => printJson(describeModels())

export async function calc(model: string, source: string): Promise<void> {
  const input = await readJson(source)
  try {
    printJson(await calculate(model, input))
  } catch (error) {
    throw withField(error)
  }
}
