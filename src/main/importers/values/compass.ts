const POINTS = ['N', 'NNE', 'NE', 'ENE', 'E', 'ESE', 'SE', 'SSE', 'S', 'SSW', 'SW', 'WSW', 'W', 'WNW', 'NW', 'NNW']

const WORDS: [RegExp, string][] = [
  [/north|nord|север/g, 'N'],
  [/south|süd|sør|юг/g, 'S'],
  [/east|ost|øst|восто/g, 'E'],
  [/west|vest|запад/g, 'W'],
]
const LETTERS: Record<string, string> = { o: 'E', ø: 'E', v: 'W', с: 'N', ю: 'S', в: 'E', з: 'W' }

/** Degrees for a compass point in letters or words; NaN for anything else. */
export function parseCompassPoint(cell: string): number {
  const text = cell.toLowerCase()
  const point =
    text.length <= 3 && !/ost|øst|süd|sør|юг/.test(text)
      ? [...text].map((letter) => LETTERS[letter] ?? letter.toUpperCase()).join('')
      : WORDS.reduce((spelt, [word, letter]) => spelt.replace(word, letter), text).replace(/[^NSEW]/g, '')
  return POINTS.includes(point) ? POINTS.indexOf(point) * 22.5 : Number.NaN
}

export const isCalm = (cell: string): boolean => /calm|variable|vrb|stille|штиль|переменн/i.test(cell)
