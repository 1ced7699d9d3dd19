import { Button, FileButton } from '@mantine/core'
import { LONGEST_LOGO } from '@shared/study/report'
import type { ReactNode } from 'react'
import { showError } from '../api/client'
import { set } from '../api/edits'
import { useProject } from '../api/project'

/** In pixels, which is three times the room that it has on the cover. */
const LARGEST = { width: 660, height: 192 }

/** As a PNG that is small enough to keep in the project. */
async function logoFrom(file: File): Promise<string> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) })
  await image
    .decode()
    .catch(() => Promise.reject(new Error(`${file.name} is not a picture. Choose a PNG, JPEG or SVG file.`)))
    .finally(() => URL.revokeObjectURL(image.src))
  for (let scale = Math.min(LARGEST.width / image.width, LARGEST.height / image.height); ; scale *= 0.7) {
    const [width, height] = [image.width, image.height].map((length) => Math.ceil(scale * length))
    const canvas = Object.assign(document.createElement('canvas'), { width, height })
    canvas.getContext('2d')?.drawImage(image, 0, 0, width, height)
    const address = canvas.toDataURL('image/png')
    if (address.length <= LONGEST_LOGO) return address
  }
}

export function Logo(): ReactNode {
  const { study, edit } = useProject()
  const { logo } = study.report
  const choose = (file: File | null) =>
    file && logoFrom(file).then((chosen) => edit([set('report.logo', chosen)]), showError)
  return (
    <div className="row">
      {logo && <img src={logo} alt="The firm's logo" style={{ maxHeight: 26, maxWidth: 110, background: '#fff' }} />}
      <FileButton key={logo} accept="image/*" onChange={choose} inputProps={{ 'aria-label': 'Logo' }}>
        {(props) => <Button {...props}>{logo ? 'Change the logo' : "Add the firm's logo"}</Button>}
      </FileButton>
      {logo && (
        <Button variant="subtle" aria-label="Remove the logo" onClick={() => edit([set('report.logo', null)])}>
          Remove
        </Button>
      )}
    </div>
  )
}
