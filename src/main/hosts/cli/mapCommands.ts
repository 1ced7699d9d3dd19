import { readFileSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { InputError } from '@shared/errors'
import { explainFailure } from '../../store/failures'
import { writeWhole } from '../../store/files'
import { withApi } from './connect'
import { printJson, printWarnings } from './terminal'

function textOf(path: string): string {
  try {
    const bytes = readFileSync(path)
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)
  } catch (error) {
    throw explainFailure(error, path)
  }
}

export const importMap = (project: string, path: string): Promise<void> =>
  withApi(async (api) => {
    const { done, remarks } = await api.map.importGeoJson({ project, name: basename(path), text: textOf(path) })
    printWarnings([...remarks.map((message) => ({ message })), ...(await api.map.doubts({ project }))])
    console.log(done.join('\n'))
  })

export const exportMap = (project: string, out?: string): Promise<void> =>
  withApi(async (api) => {
    if (out !== undefined && !/\.(geo)?json$/i.test(out))
      throw new InputError(`The name ${out} must end in .geojson or .json.`)
    const collection = await api.map.geoJson({ project })
    printWarnings(await api.map.doubts({ project }))
    if (out === undefined) return printJson(collection)
    writeWhole(resolve(out), (temporary) => writeFileSync(temporary, JSON.stringify(collection)))
    console.log(`Wrote ${out}.`)
  })
