// The process that the tests kill, starve of disk or deny rights. It prints a line for each thing it has finished.
import { copyFileSync, readFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize } from 'node:v8'
import { openDatabase } from '@main/store/database'
import { Project } from '@main/store/project'
import Database from 'better-sqlite3'

const [task, path, ...rest] = process.argv.slice(2)
const say = (line) => writeSync(1, `${line}\n`)
const project = new Project(path)

/** Changes two rows, so that half an edit would show. */
const count = (opened = project) =>
  opened.edit('Count', (study) => {
    const number = Number(study.description) + 1
    return { ...study, name: `Edit ${number}`, description: String(number) }
  })

function importOne(reading) {
  project.edit('Import', (study, addReading) => {
    const id = `d${study.datasets.length}`
    const bytes = Buffer.concat([reading.files[0].bytes, Buffer.from(id)])
    study.datasets.push({ id, name: id, reading: addReading({ ...reading, files: [{ name: id, bytes }] }) })
  })
}

const TASKS = {
  edits(times = Infinity) {
    say(Number(project.study().description))
    for (let i = 0; i < times; i++) {
      count()
      say(project.study().description)
    }
  },
  /** Opens the file for each edit, as the command line does. */
  visits(times) {
    for (let i = 0; i < times; i++) {
      const visit = new Project(path)
      count(visit)
      visit.close()
    }
  },
  imports(readingFile, times = Infinity) {
    const reading = deserialize(readFileSync(readingFile))
    say(project.study().datasets.length)
    for (let i = 0; i < times; i++) {
      importOne(reading)
      say(project.study().datasets.length)
    }
  },
  upgrades(migrations, folder) {
    for (let number = 0; ; number++) {
      const copy = join(folder, `${number}.polynya`)
      copyFileSync(path, copy)
      say(number)
      openDatabase(copy, migrations).$client.close()
    }
  },
  upgrade: (migrations) => openDatabase(path, migrations).$client.close(),
  duplicate: (copy) => project.duplicate(copy),
}

// Root may write anywhere. SQLite is loaded first, since the checkout may be closed to other users.
if (process.env.UNPRIVILEGED && process.getuid() === 0) {
  new Database(':memory:').close()
  process.setgid(65534)
  process.setuid(65534)
}

try {
  TASKS[task](...rest)
} catch (error) {
  console.error(`${error.name}: ${error.message}`)
  process.exitCode = 2
}
