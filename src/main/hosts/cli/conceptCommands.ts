import { resolve } from 'node:path'
import { InputError } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import { bestOfEachHost, type ConceptSearch, isProposed, type ProposedConcept } from '@shared/results/concepts'
import { type Brief, parseBrief } from '@shared/study/brief'
import { conceptsTable } from '@shared/views/concepts'
import { cellText } from '@shared/views/table'
import { Threads } from '../../jobs/threads'
import { asAnswer } from '../../models/model'
import { studyOfBrief } from '../../study/concepts/brief'
import { type ScreenedBrief, screenBrief } from '../../study/concepts/screenBrief'
import { NO_RECORDS, recordsFrom } from '../../study/recordsCopy'
import { printJson, printTable, printWarnings, readJson, withField } from './terminal'

const MOST_SAVED = 3
const MOST_BRIEFS = 1000

type Ranked = Omit<ConceptSearch, 'assumed'>

const NO_NUMBERS = {
  producers: null,
  injectors: null,
  npv: null,
  capex: null,
  capexRange: null,
  capexByLine: {},
  yearsToFirstProduction: null,
  oilM3: null,
  gasM3: null,
  peakOeM3PerYear: null,
  warnings: [],
}

function conceptJson(concept: ProposedConcept): object {
  if (!isProposed(concept)) return { ...concept, ...NO_NUMBERS }
  const { scenario: _, figures, ...plain } = concept
  return {
    ...plain,
    breakEven: figures.breakEven.value,
    recovery: figures.recovery.value,
    co2Tonnes: figures.co2.value,
  }
}

const searchJson = (search: Ranked): object => ({ ...search, concepts: search.concepts.map(conceptJson) })

function printSearch(search: Ranked, assumed: string[]): void {
  const [best] = search.concepts
  console.log([search.verdict, ...search.caveats].join('\n'), '\n')
  if (isProposed(best)) {
    const { headers, rows } = conceptsTable(search)
    printTable([headers, ...rows].map((row) => row.map(cellText)))
    console.log(`\n${best.name}: ${best.description}`)
    printWarnings(
      best.warnings.filter(({ severity }) => severity !== 'note'),
      best.name,
    )
  }
  for (const concept of search.concepts)
    if (!isProposed(concept)) console.log(`Ruled out: ${concept.name}. ${concept.reason}`)
  if (assumed.length > 0) console.log(`\nAssumed: ${assumed.join('; ')}.`)
}

const printScreened = (answer: ScreenedBrief): void =>
  printSearch(
    answer,
    answer.assumed.map(({ key, value }) => `${key} ${typeof value === 'number' ? formatQuantity(value, '') : value}`),
  )

/** The best concept of each kind of host, so that the scenarios differ in more than their export. */
async function save(brief: Brief, { concepts }: ScreenedBrief, path: string): Promise<void> {
  const [{ Project }, { keepConcept }] = await Promise.all([
    import('../../store/project'),
    import('../../study/concepts/keep'),
  ])
  const study = studyOfBrief(brief)
  const leaders = bestOfEachHost(concepts)
  for (const concept of leaders.slice(0, MOST_SAVED)) keepConcept(study, recordsFrom(NO_RECORDS), concept)
  Project.create(resolve(path), () => study)
  console.error(`Wrote ${path}.`)
}

async function screenAll(inputs: unknown[], json?: boolean): Promise<void> {
  if (inputs.length > MOST_BRIEFS) throw new InputError(`Give at most ${MOST_BRIEFS} briefs at a time.`)
  const threads = new Threads()
  const answers: (ScreenedBrief | ReturnType<typeof asAnswer>)[] = []
  let next = 0
  async function lane(): Promise<void> {
    for (let at = next++; at < inputs.length; at = next++) {
      answers[at] = await Promise.resolve(inputs[at])
        .then((input) => threads.run('screenBrief', parseBrief(input)))
        .catch(asAnswer)
      if (process.stderr.isTTY)
        process.stderr.write(`\r${next < inputs.length ? `${Math.round((100 * at) / inputs.length)}%` : '    \r'}`)
    }
  }
  await Promise.all(Array.from({ length: threads.size }, lane)).finally(() => threads.close())
  if (json) return printJson(answers.map((answer) => ('concepts' in answer ? searchJson(answer) : answer)))
  for (const [at, answer] of answers.entries()) {
    console.log(`${at > 0 ? '\n' : ''}== Brief ${at + 1}${'name' in answer ? `: ${answer.name}` : ''}`)
    if ('concepts' in answer) printScreened(answer)
    else if ('error' in answer) console.log(`Refused. ${answer.error.field}: ${answer.error.message}`)
  }
}

export async function screen(source: string, options: { json?: boolean; save?: string }): Promise<void> {
  const input = await readJson(source)
  if (Array.isArray(input)) {
    if (options.save) throw new InputError('--save writes one project, so give it one brief and not a list.')
    return screenAll(input, options.json)
  }
  try {
    const brief = parseBrief(input)
    const answer = screenBrief(brief)
    if (options.save) await save(brief, answer, options.save)
    if (options.json) printJson(searchJson(answer))
    else printScreened(answer)
  } catch (error) {
    throw withField(error)
  }
}

export async function concepts(project: string, options: { json?: boolean; keep?: string }): Promise<void> {
  const { withApi } = await import('./connect')
  return withApi(async (api) => {
    const search = await api.concepts.search({ project })
    if (options.keep !== undefined) {
      const proposed = search.concepts.filter(isProposed)
      const concept = proposed[Number(options.keep) - 1]
      if (!concept)
        throw new InputError(`--keep takes a concept's rank, and there are ${proposed.length} feasible ones.`)
      await api.concepts.keep({ project, host: concept.host, scenario: concept.scenario })
      console.error(`Kept “${concept.name}” as a scenario.`)
    }
    if (options.json) printJson(searchJson(search))
    else
      printSearch(
        search,
        search.assumed.map(({ label, value, unit }) => `${label} ${formatQuantity(value, unit)}`),
      )
  })
}
