import mathStyles from 'katex/dist/katex.min.css?raw'

const TEXT_FONTS = import.meta.glob<string>(
  '../../../../node_modules/@fontsource-variable/inter/files/inter-{latin,latin-ext,cyrillic,greek}-wght-normal.woff2',
  { query: '?inline', import: 'default', eager: true },
)
const MATH_FONTS = import.meta.glob<string>(
  '../../../../node_modules/katex/dist/fonts/KaTeX_{Main-Regular,Math-Italic,Size?-Regular}.woff2',
  { query: '?inline', import: 'default', eager: true },
)

const SCRIPTS: Record<string, string> = {
  'latin-ext': 'U+100-2FF,U+1E00-1EFF,U+20A0-20C0',
  cyrillic: 'U+400-4FF,U+2116',
  greek: 'U+370-3FF',
  latin: 'U+0-FF,U+131,U+152-153,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212',
}

const face = (family: string, url: string, more: string): string =>
  `@font-face{font-family:"${family}";src:url(${url});${more}}`

/** The fonts go inside the file, so that it looks the same on a machine that lacks them. */
export const textFontStyles = (): string =>
  Object.entries(SCRIPTS)
    .map(([script, range]) => {
      const url =
        Object.entries(TEXT_FONTS).find(([path]) => path.endsWith(`inter-${script}-wght-normal.woff2`))?.[1] ?? ''
      return face('Inter Variable', url, `font-weight:100 900;unicode-range:${range}`)
    })
    .join('')

export const mathFontStyles = (): string =>
  Object.entries(MATH_FONTS)
    .map(([path, url]) =>
      face(/KaTeX_[^-]+/.exec(path)?.[0] ?? '', url, path.includes('Italic') ? 'font-style:italic' : ''),
    )
    .join('') + mathStyles.replace(/@font-face\{[^}]*\}/g, '')
