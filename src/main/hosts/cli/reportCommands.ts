import { extname } from 'node:path'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { EXPORT_FORMATS } from '@shared/study/report'
import { cellText, cellValue, isNumeric, type TableSpec } from '@shared/views/table'
import type { Block, Fact } from '../../exports/report/blocks'
import { type Api, finishJob, withApi } from './connect'
import { printJson, printTable } from './terminal'

async function runDue(api: Api, project: string): Promise<string[]> {
  const due = await api.runs.due({ project })
  await finishJob(api, await api.runs.startDue({ project }))
  return due.map(({ name }) => name)
}

export const run = (project: string): Promise<void> =>
  withApi(async (api) => {
    const names = await runDue(api, project)
    console.log(names.length > 0 ? names.map((name) => `Ran ${name}.`).join('\n') : 'Every long run is up to date.')
  })

export function exportFile(project: string, fileName: string, options: { run?: boolean }): Promise<void> {
  const format = keysOf(EXPORT_FORMATS).find((known) => `.${known}` === extname(fileName).toLowerCase())
  if (!format)
    throw new InputError(
      `${fileName} must end in .xlsx for the workbook, in .docx, .pdf or .html for the report, or in .pptx for the slides.`,
    )
  return withApi(async (api) => {
    if (options.run) await runDue(api, project)
    const jobId = await api.exports.start({ project, format })
    for (const { name, isStale } of format === 'xlsx' ? [] : await api.runs.due({ project }))
      console.error(`warning: ${name} ${isStale ? 'is out of date' : 'has not been run'}; --run runs it first.`)
    await finishJob(api, jobId)
    await api.exports.deliver({ jobId, fileName })
    console.log(`Wrote ${fileName}.`)
  })
}

function printGrid({ title, headers, rows, note }: TableSpec): void {
  console.log(title)
  printTable(
    [headers, ...rows].map((row) => row.map(cellText)),
    (column) => rows.some((row) => isNumeric(row[column] ?? null)),
  )
  if (note) console.log(note)
}

const factInWords = ({ label, value, remark }: Fact): string => `${label}: ${value}${remark && ` (${remark})`}`

function printBlock(block: Block): void {
  if (block.kind === 'pictures') return
  if (block.kind === 'table') printGrid(block.table)
  else if (block.kind === 'sheet') printGrid(block.sheet.table)
  else if (block.kind === 'facts') for (const fact of block.facts) console.log(factInWords(fact))
  else if ('text' in block) console.log(block.kind === 'heading' ? `== ${block.text}` : block.text)
  else for (const item of block.items) console.log(`${block.kind === 'warnings' ? 'warning:' : '-'} ${item}`)
  console.log()
}

function blockJson(block: Block): object[] {
  if (block.kind === 'pictures') return []
  if (block.kind === 'facts') return [{ kind: 'list', items: block.facts.map(factInWords) }]
  if ('text' in block) return [{ kind: block.kind, text: block.text }]
  if (block.kind !== 'table' && block.kind !== 'sheet') return [block]
  const { title, headers, rows, note } = block.kind === 'table' ? block.table : block.sheet.table
  return [{ kind: 'table', title, headers: headers.map(cellText), rows: rows.map((row) => row.map(cellValue)), note }]
}

export const show = (project: string, section: string, options: { json?: boolean }): Promise<void> =>
  withApi(async (api) => {
    const jobId = await api.exports.startSection({ project, section: section as never })
    await finishJob(api, jobId)
    const { title, blocks } = await api.exports.finishedSection({ jobId })
    if (options.json) printJson({ title, blocks: blocks.flatMap(blockJson) })
    else if (blocks.length === 0) console.log(`The project has nothing under "${title}" yet.`)
    else blocks.forEach(printBlock)
  })
