import { InputError } from '@shared/errors'
import { formatMoney } from '@shared/format'
import { type Api, withApi } from './connect'
import { printJson, printTable } from './terminal'

async function idOf(api: Api, project: string, name: string): Promise<number> {
  const named = (await api.revisions.list({ project })).filter(({ label }) => label === name)
  if (named.length === 0) throw new InputError(`The project has no revision named "${name}".`)
  return Math.max(...named.map(({ id }) => id))
}

export const list = (project: string, options: { json?: boolean }): Promise<void> =>
  withApi(async (api) => {
    const revisions = (await api.revisions.list({ project })).map(({ label, savedOn }) => ({
      name: label,
      date: savedOn,
    }))
    if (options.json) printJson(revisions)
    else printTable([['Revision', 'Saved'], ...revisions.map(({ name, date }) => [name, date])])
  })

export const save = (project: string, name: string): Promise<void> =>
  withApi(async (api) => {
    await api.revisions.save({ project, name })
    console.log(`Saved the revision "${name}".`)
  })

export const restore = (project: string, name: string): Promise<void> =>
  withApi(async (api) => {
    await api.revisions.restore({ project, id: await idOf(api, project, name) })
    console.log(`Restored "${name}". Undo in the app brings back what it replaced.`)
  })

export const compare = (project: string, name: string, options: { json?: boolean }): Promise<void> =>
  withApi(async (api) => {
    const { npvs, currencies, differences } = await api.revisions.compare({
      project,
      id: await idOf(api, project, name),
    })
    if (options.json) return printJson({ currencies, npvs, differences })
    const money = (npv: number | null, side: number): string =>
      npv === null ? 'none' : formatMoney(npv, currencies[side])
    printTable([['NPV', name, 'Today'], ...npvs.map((row) => [row.name, money(row.before, 0), money(row.after, 1)])])
    for (const { what, before, after } of differences) console.log(`${what}: ${before} → ${after}`)
  })
