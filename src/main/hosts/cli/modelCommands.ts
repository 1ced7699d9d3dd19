import { Threads } from '../../jobs/threads'
import { printJson, readJson, withField } from './terminal'

const calculator = () => import('../../api/calculator')

export const list = async (): Promise<void> => printJson((await calculator()).describeModels())

export async function calc(model: string, source: string): Promise<void> {
  const threads = new Threads()
  if (model === 'reliability.monteCarlo') threads.warmUp()
  const input = await readJson(source)
  try {
    printJson(await (await calculator()).calculate(model, input, threads))
  } catch (error) {
    throw withField(error)
  }
}
