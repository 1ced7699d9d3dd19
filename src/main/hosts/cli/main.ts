import { InputError, messageOf } from '@shared/errors'
import { Command, CommanderError } from 'commander'
import { version } from '../../../../package.json'
import { type ImportOptions, withImportFlags } from './importFlags'
import type { ReuseOptions } from './reuseCommand'

// Each command loads its own code when it runs, so that none pays for the others' start-up.
const concepts = () => import('./conceptCommands')
const files = () => import('./fileCommands')
const projects = () => import('./projectCommands')
const maps = () => import('./mapCommands')
const models = () => import('./modelCommands')
const reports = () => import('./reportCommands')
const reuse = () => import('./reuseCommand')
const revisions = () => import('./revisionCommands')
const windows = () => import('./windowCommands')

interface Json {
  json?: boolean
}

const program = new Command('polynya')
  .description('Screens development concepts for ice-covered offshore fields.')
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, 'polynya')) })
  .argument('[project]', 'a project to open in the app')
  .option('--browser', 'open in the browser, without trying Electron')
  .action(async (project: string | undefined, options: { browser?: boolean }) =>
    (await windows()).openApp(project, options),
  )

program
  .command('serve')
  .description('run the browser host, and print its address')
  .option('--port <number>', 'the port on 127.0.0.1; any free one by default')
  .option('--dir <folder>', 'the projects folder; Polynya in your home folder by default')
  .action(async (options: { port?: string; dir?: string }) => void (await (await windows()).serve(options)))

program
  .command('screen <brief.json>')
  .description("from a field's brief, or a list of them, to ranked concepts; - reads standard input")
  .option('--json', 'print JSON')
  .option('--save <project>', 'write a project whose scenarios are the leading concepts')
  .action(async (source: string, options: Json & { save?: string }) => (await concepts()).screen(source, options))

program
  .command('concepts <project>')
  .description("propose and rank the concepts for a project's field")
  .option('--keep <rank>', 'keep the concept of this rank as a scenario')
  .option('--json', 'print JSON')
  .action(async (project: string, options: Json & { keep?: string }) => (await concepts()).concepts(project, options))

program
  .command('example <name> <project>')
  .description('write an example project, such as dolginskoye')
  .action(async (name: string, project: string) => (await projects()).example(name, project))

withImportFlags(program.command('inspect <files...>'))
  .description('read a data file and describe it')
  .option('--json', 'print JSON')
  .action(async (paths: string[], options: ImportOptions & Json) => (await files()).inspect(paths, options))

withImportFlags(program.command('season <files...>'))
  .description('freezing degree-days and ice growth of each winter in a data file')
  .option('--method <formula>', 'lebedev (the default), zubov or stefan')
  .option('--thickness <metres>', 'the thickness to date; 0.3 by default')
  .option('--json', 'print JSON')
  .action(async (paths: string[], options: ImportOptions & Json) => (await files()).season(paths, options))

withImportFlags(program.command('import <project> <files...>'))
  .description('add one or several data files to a project, as one dataset')
  .option('--use', "make it the site's source for the variables that it holds")
  .option('--name <name>', "the dataset's name; the file's by default")
  .action(async (project: string, paths: string[], options: ImportOptions) =>
    (await projects()).importFiles(project, paths, options),
  )

program
  .command('get <project>')
  .description("print the study's inputs as JSON")
  .action(async (project: string) => (await projects()).get(project))

program
  .command('set <project> <study.json>')
  .description("replace the study's inputs, all or nothing; - reads standard input")
  .action(async (project: string, source: string) => (await projects()).set(project, source))

program
  .command('currency <project> <code>')
  .description("change the project's currency, and convert every sum in it")
  .option('--rate <number>', 'how many of the new currency one of the old buys')
  .option('--second', 'change the second currency instead')
  .action(async (project: string, code: string, options: { rate?: string; second?: boolean }) =>
    (await projects()).currency(project, code, options),
  )

program
  .command('reuse <project> <other>')
  .description('bring parts of another project over, all or nothing; with no part chosen, list them')
  .option('--datasets [names...]', 'these datasets, or all of them')
  .option('--structures [names...]', 'these structures, or all of them')
  .option('--tax', 'the tax regime')
  .option('--prices', 'the oil, gas and CO₂ prices')
  .option('--cost-rates', 'the cost library, and the changes to the built-in rates')
  .option('--all', 'all of these')
  .option('--rate <code=number...>', "how many of the project's currency one of another buys, such as NOK=0.095")
  .option('--inflation <percent>', "a year, between the two projects' valuation years")
  .option('--json', 'print JSON')
  .action(async (project: string, other: string, options: ReuseOptions) =>
    (await reuse()).reuse(project, other, options),
  )

program
  .command('compare <project>')
  .description('evaluate and compare the scenarios')
  .option('--json', 'print JSON')
  .action(async (project: string, options: Json) => (await projects()).compare(project, options))

program
  .command('show <project> <section>')
  .description(
    'print a section of the report: summary, field, site, screening, scenarios, comparison, uncertainty, basis, structures, operations, details, assumptions or calculations',
  )
  .option('--json', 'print JSON')
  .action(async (project: string, section: string, options: Json) => (await reports()).show(project, section, options))

program
  .command('run <project>')
  .description('make the long runs that are missing or out of date, and keep them in the project')
  .action(async (project: string) => (await reports()).run(project))

program
  .command('export <project> <out>')
  .description('write the report (.docx, .pdf, .html), the slides (.pptx) or the workbook (.xlsx)')
  .option('--run', 'first make the long runs that are missing or out of date')
  .action(async (project: string, out: string, options: { run?: boolean }) =>
    (await reports()).exportFile(project, out, options),
  )

const map = program.command('map').description("bring the field's outlines and points in, or take them out, as GeoJSON")

map
  .command('import <project> <file.geojson>')
  .description('add or move reservoirs, hosts and landfalls, all or nothing')
  .action(async (project: string, path: string) => (await maps()).importMap(project, path))

map
  .command('export <project> [out.geojson]')
  .description("write the field and every scenario's layout; to standard output by default")
  .action(async (project: string, out?: string) => (await maps()).exportMap(project, out))

const revision = program.command('revision').description('freeze a study under a name, compare it or go back to it')

revision
  .command('list <project>')
  .option('--json', 'print JSON')
  .action(async (project: string, options: Json) => (await revisions()).list(project, options))

revision
  .command('save <project> <name>')
  .action(async (project: string, name: string) => (await revisions()).save(project, name))

revision
  .command('compare <project> <name>')
  .option('--json', 'print JSON')
  .action(async (project: string, name: string, options: Json) => (await revisions()).compare(project, name, options))

revision
  .command('restore <project> <name>')
  .action(async (project: string, name: string) => (await revisions()).restore(project, name))

program
  .command('models')
  .description('list the models, as JSON')
  .option('--json', 'print JSON, as it always does')
  .action(async () => (await models()).list())

program
  .command('calc <model> <input.json>')
  .description('run one model on an input or a list of inputs; - reads standard input')
  .option('--json', 'print JSON, as it always does')
  .action(async (model: string, source: string) => (await models()).calc(model, source))

// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  await program.parseAsync()
} catch (error) {
  const refusal = [error, error instanceof Error && error.cause].find((cause) => cause instanceof InputError)
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else {
    console.error(`polynya: ${refusal ? refusal.message : `unexpected failure: ${messageOf(error)}`}`)
    if (!refusal && process.env.POLYNYA_DEBUG) console.error(error)
    process.exitCode = refusal ? 2 : 1
  }
}
