import { Menu } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { DECIMAL_MARKS, type DecimalMark, MARK_NAMES, settlingMarks } from '@shared/decimalMark'
import { attempt } from '@shared/errors'
import { queryOptions, useQuery } from '@tanstack/react-query'
import { Check } from 'lucide-react'
import type { ClipboardEvent, ReactNode } from 'react'
import { api, queryClient, showError } from '../api/client'

const setting = queryOptions({
  queryKey: ['decimal mark'],
  queryFn: () => api.preferences.decimalMark.query(),
  gcTime: Infinity,
})

/** Asked for ahead of need, since a copy or a paste cannot wait. */
export const loadDecimalMark = (): Promise<void> => queryClient.prefetchQuery(setting)

export function decimalMark(): DecimalMark {
  const known = queryClient.getQueryData(setting.queryKey)
  return known?.chosen ?? known?.system ?? '.'
}

/** For the cells of one paste that are to be numbers. It says how it read the first that could have meant two things. */
export function pastedNumbers(cells: string[]): (cell: string) => string {
  const settle = settlingMarks(cells, decimalMark())
  let hasTold = false
  return (cell) => {
    const plain = settle(cell)
    if (plain !== cell && !hasTold) {
      hasTold = true
      notifications.show({
        message: `“${cell.trim()}” is read as ${plain.trim()}. If that is wrong, choose another decimal mark under a table’s copy button.`,
        autoClose: 8000,
        closeButtonProps: { 'aria-label': 'Close' },
      })
    }
    return plain
  }
}

const CELL = /[^\t\r\n;]+/g

let copiedFromField = ''

/** Text that was copied from one of our own fields has a decimal point, whatever the user's mark. */
export function noteCopy({ currentTarget: field }: ClipboardEvent<HTMLInputElement | HTMLTextAreaElement>): void {
  copiedFromField = field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0).trim()
}

/** A paste into one field. Fields show a decimal point, so the text is rewritten as it goes in. */
export function pasteNumbers(event: ClipboardEvent<HTMLElement>): void {
  const text = event.clipboardData.getData('text/plain').replace(/\r?\n$/, '')
  if (text.replaceAll('\r', '').trim() === copiedFromField) return
  // A table spreads a range over its cells itself.
  if (/[\t\n]/.test(text) && event.currentTarget.closest('[data-cell]')) return
  const settled = attempt(() => text.replace(CELL, pastedNumbers(text.match(CELL) ?? [])))
  if (settled.ok && settled.value === text) return
  event.preventDefault()
  if (settled.ok) document.execCommand('insertText', false, settled.value)
  else showError(`Nothing was pasted. ${settled.reason}`)
}

const described = (mark: DecimalMark): string => `${MARK_NAMES[mark]} (1${mark}5)`

export function DecimalMarkItems(): ReactNode {
  const { data } = useQuery(setting)
  if (!data) return null
  const choose = (mark: DecimalMark | null): Promise<unknown> =>
    api.preferences.chooseDecimalMark
      .mutate({ mark })
      .then(() => queryClient.setQueryData(setting.queryKey, { ...data, chosen: mark }), showError)
  return (
    <>
      <Menu.Divider />
      <Menu.Label>Decimal mark for copying and pasting</Menu.Label>
      {[null, ...DECIMAL_MARKS].map((mark) => (
        <Menu.Item
          key={mark ?? 'system'}
          closeMenuOnClick={false}
          aria-current={mark === data.chosen}
          leftSection={<Check size={13} visibility={mark === data.chosen ? 'visible' : 'hidden'} />}
          onClick={() => choose(mark)}
        >
          {mark ? `Always a ${described(mark)}` : `As in this computer’s region: ${described(data.system)}`}
        </Menu.Item>
      ))}
    </>
  )
}
