import type { LineService } from '../../results/lines'

const LIGHT = {
  sea: '#e4f0f7',
  shallows: '#cfe4f1',
  land: '#f4f0e4',
  coast: '#9fb0b8',
  graticule: '#b9d2e2',
  paper: '#ffffff',
  ink: '#1b2630',
  muted: '#4f606d',
  other: '#6b7883',
  oil: '#0b7a56',
  gas: '#a8437f',
  water: '#1670b0',
  warn: '#8a5a00',
  bad: '#c0271d',
}

export type MapColours = typeof LIGHT

const DARK: MapColours = {
  sea: '#11212e',
  shallows: '#173042',
  land: '#30362f',
  coast: '#66767c',
  graticule: '#264055',
  paper: '#1b2229',
  ink: '#e2e8ed',
  muted: '#9fb0bd',
  other: '#75838f',
  oil: '#4ccb9f',
  gas: '#e79bc8',
  water: '#6db8f0',
  warn: '#f0c674',
  bad: '#ff7f73',
}

/** Plain colours, since a picture in a document has no style sheet. */
export const mapColours = (isDark = false): MapColours => (isDark ? DARK : LIGHT)

/** What is produced runs solid, and what is put back is dashed. */
export const LINE_LOOKS: Record<LineService, { colour: keyof MapColours; width: number; dashes?: string }> = {
  oilStream: { colour: 'oil', width: 2.4 },
  gasStream: { colour: 'gas', width: 2.4 },
  oilExport: { colour: 'oil', width: 4 },
  gasExport: { colour: 'gas', width: 4 },
  waterInjection: { colour: 'water', width: 1.6, dashes: '6 3' },
  gasInjection: { colour: 'gas', width: 1.6, dashes: '2 3' },
}
