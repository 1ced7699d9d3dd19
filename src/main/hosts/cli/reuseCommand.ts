import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { type MoneyTerms, REUSE_KINDS, type ReuseItem, type ReuseKind } from '@shared/reuse'
import { parseTypedNumber } from '@shared/typedInput'
import { withApi } from './connect'
import { printJson } from './terminal'

export type ReuseOptions = Partial<Record<ReuseKind, true | string[]>> & {
  all?: boolean
  rate?: string[]
  inflation?: string
  json?: boolean
}

function termsOf({ rate = [], inflation }: ReuseOptions): MoneyTerms {
  const rates = rate.map((pair): [string, number] => {
    const [, code, number] = /^([^=]+)=(.+)$/.exec(pair) ?? []
    if (!code) throw new InputError(`--rate takes a currency and its rate, such as NOK=0.095, and not "${pair}".`)
    return [code, parseTypedNumber(number)]
  })
  return {
    rates: Object.fromEntries(rates),
    inflation: inflation === undefined ? undefined : parseTypedNumber(inflation) / 100,
  }
}

function chosen(items: ReuseItem[], kind: ReuseKind, wanted: true | string[]): ReuseItem[] {
  const [ofKind, what] = [items.filter((item) => item.kind === kind), REUSE_KINDS[kind].toLowerCase()]
  if (ofKind.length === 0) throw new InputError(`The other project has no ${what}.`)
  if (wanted === true) return ofKind
  return wanted.flatMap((word) => {
    const named = ofKind.filter(({ key, name }) => name === word || key === `${kind}.${word}`)
    if (named.length > 0) return named
    throw new InputError(
      `The other project has no "${word}" among its ${what}: ${ofKind.map(({ name }) => name).join(', ')}.`,
    )
  })
}

const lineOf = ({ kind, name, notes, refusal, isHere }: ReuseItem): string =>
  `${REUSE_KINDS[kind]}: ${name}. ${isHere ? 'Already in the project.' : (refusal ?? notes.join(' '))}`

export const reuse = (project: string, from: string, options: ReuseOptions): Promise<void> =>
  withApi(async (api) => {
    const request = { project, from, ...termsOf(options) }
    const offer = await api.reuse.offer(request)
    const stray = Object.keys(request.rates).find((code) => !offer.currencies.includes(code))
    if (stray) throw new InputError(`Nothing in the other project has to be converted from ${stray}.`)
    const wanted = options.all
      ? offer.items
      : keysOf(REUSE_KINDS).flatMap((kind) => (options[kind] ? chosen(offer.items, kind, options[kind]) : []))
    const refused = wanted.find(({ refusal }) => refusal)
    if (refused) throw new InputError(`${lineOf(refused)} See --rate and --inflation. Nothing was changed.`)
    const isBringing = wanted.length > 0
    const items = isBringing ? await api.reuse.bring({ ...request, keys: wanted.map(({ key }) => key) }) : offer.items
    if (options.json) return printJson({ from: offer.name, brought: isBringing, items })
    for (const item of items) console.log(lineOf(item))
    if (!isBringing)
      console.log('Nothing was changed. Choose with --datasets, --structures, --tax, --prices, --cost-rates or --all.')
  })
