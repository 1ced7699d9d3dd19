import { parentPort, workerData } from 'node:worker_threads'
import { InputError } from '@shared/errors'
import { createHandler } from '../../api/handler'
import { Workspace } from '../../api/workspace'
import { folderHost } from '../browser/folderHost'
import { pickedFilesHost } from '../electron/pickedFilesHost'
import type { FromApi, Native, Setup, ToApi } from './protocol'

const send = (message: FromApi, transfer: ArrayBuffer[] = []): void => parentPort?.postMessage(message, transfer)
const waiting = new Map<number, PromiseWithResolvers<unknown>>()
let calls = 0

function onMainThread<Name extends keyof Native>(name: Name): Native[Name] {
  const call = (argument: string): Promise<unknown> => {
    const [id, answer] = [++calls, Promise.withResolvers()]
    waiting.set(id, answer)
    send({ kind: 'native', id, name, argument })
    return answer.promise.finally(() => waiting.delete(id))
  }
  return call as Native[Name]
}

const setup: Setup = workerData
const picked = new Set<string>()
const workspace = new Workspace(
  'projectsFolder' in setup
    ? folderHost(setup.projectsFolder)
    : pickedFilesHost(picked, setup.documentsFolder, {
        chooseToOpen: onMainThread('chooseToOpen'),
        chooseToSave: onMainThread('chooseToSave'),
        printPdf: onMainThread('printPdf'),
        addRecent: onMainThread('addRecent'),
        systemLocale: onMainThread('systemLocale'),
      }),
)
const handler = createHandler(workspace)

parentPort?.on('message', async (message: ToApi) => {
  if (message.kind === 'close') {
    workspace.close()
    Atomics.store(message.closed, 0, 1)
    Atomics.notify(message.closed, 0)
  } else if (message.kind === 'nativeAnswer') {
    const { id, value, failure } = message
    if (failure === undefined) waiting.get(id)?.resolve(value)
    else waiting.get(id)?.reject(new InputError(failure))
  } else {
    for (const path of message.picked) picked.add(path)
    const response = await handler(new Request(message.url, message))
    const body = response.body && (await response.arrayBuffer())
    send(
      { kind: 'response', id: message.id, status: response.status, headers: [...response.headers], body },
      body ? [body] : [],
    )
  }
})
