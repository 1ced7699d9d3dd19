import { rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { scratch } from './measure.js'

/** The exports of some files of src, bundled as the product is, to time work that no command does on its own. */
export async function importSource(name, paths) {
  const entry = join(scratch, `${name}.entry.js`)
  writeFileSync(entry, paths.map((path) => `export * from ${JSON.stringify(resolve('src', path))}`).join('\n'))
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@shared': resolve('src/shared') } },
    ssr: { noExternal: true },
    build: { ssr: entry, outDir: join(scratch, name), rollupOptions: { output: { entryFileNames: 'index.mjs' } } },
  })
  return import(pathToFileURL(join(scratch, name, 'index.mjs')).href)
}

/** The exports of a benchmark's entry file, bundled within the project, where it finds its dependencies and the worker. */
export async function importInPlace(name) {
  const outDir = resolve('out/bench', name)
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { '@shared': resolve('src/shared') } },
    build: { ssr: `bench/${name}.entry.ts`, outDir },
  })
  process.on('exit', () => rmSync(resolve('out/bench'), { recursive: true, force: true }))
  return import(pathToFileURL(join(outDir, `${name}.entry.js`)))
}

/** One dataset in memory. Nothing is remembered, so each run does all of the work. */
export const recordsOf = (series = {}) => ({
  series: (_dataset, variable) => series[variable] ?? null,
  resolution: () => 'hour',
  remember: (_key, compute) => compute(),
  freshRun: () => null,
})
