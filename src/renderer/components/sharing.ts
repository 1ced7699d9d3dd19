import { toDelimited } from '@shared/views/table'
import { showDone } from '../api/client'
import { decimalMark } from './decimalMark'

type Values = (number | string)[][]

/** The copy command needs no permission, and the app is granted none. */
export function copyValues(values: Values): void {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault()
    event.clipboardData?.setData('text/plain', toDelimited(values, '\t', decimalMark()))
  }
  document.addEventListener('copy', fill, { once: true })
  if (document.execCommand('copy')) showDone('Copied. Paste it into a spreadsheet.')
  document.removeEventListener('copy', fill)
}

export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name })
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

export function downloadCsv(title: string, values: Values): void {
  const mark = decimalMark()
  download(
    `${title}.csv`,
    new Blob(['\ufeff', toDelimited(values, mark === ',' ? ';' : ',', mark)], { type: 'text/csv' }),
  )
}

export async function downloadPicture(title: string, svg: string, format: 'svg' | 'png'): Promise<void> {
  const vector = new Blob([svg], { type: 'image/svg+xml' })
  if (format === 'svg') return download(`${title}.svg`, vector)
  const image = Object.assign(new Image(), { src: URL.createObjectURL(vector) })
  await image.decode()
  const canvas = new OffscreenCanvas(image.width * 3, image.height * 3)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  URL.revokeObjectURL(image.src)
  download(`${title}.png`, await canvas.convertToBlob())
}
