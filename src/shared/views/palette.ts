/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const COLOURS = {
  blue: '#1580c4',
  orange: '#e08a00',
  green: '#009e73',
  pink: '#cc79a7',
  sky: '#56b4e9',
  red: '#d55e00',
  olive: '#a39a1e',
  grey: '#8a939b',
  /** The page's text colour, light or dark. */
  ink: 'currentColor',
}

const { ink: _, ...distinct } = COLOURS
const SERIES = Object.values(distinct)

export const seriesColour = (index: number): string => SERIES[index % SERIES.length]

/** From low to high. */
export const RAMP = ['#c6e2f3', '#8cc5e8', '#4fa3d9', '#1f78b4', '#e6a23c', '#d55e00', '#8e2f00']
