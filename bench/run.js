// Runs every benchmark, or those named: npm run bench -- import
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

const wanted = process.argv.slice(2)
const names = readdirSync(new URL('.', import.meta.url)).flatMap((file) => /^(.+)\.bench\.js$/.exec(file)?.[1] ?? [])

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`)
for (const name of names.filter((each) => wanted.length === 0 || wanted.includes(each))) {
  console.log(`\n${name}`)
  await (await import(`./${name}.bench.js`)).default()
}
