// A browser cannot tell a page where its sections will be printed. So the report is printed once to find that out.

export const contentsLine = (key: string, title: string): string =>
  `<a href="#${key}">${title}<!--page of ${key}--></a>`

/** The page of each place that is linked to. Chromium leaves these parts of a PDF uncompressed. */
export function pagesIn(pdf: Uint8Array): Map<string, number> {
  const text = Buffer.from(pdf).toString('latin1')
  const objectOf = (id = ''): string => new RegExp(`\\n${id} 0 obj\\b(.*?)endobj`, 's').exec(text)?.[1] ?? ''
  const leavesOf = (id = ''): string[] => {
    const kids = /\/Kids\s*\[(.*?)\]/s.exec(objectOf(id))?.[1]
    return kids ? [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, kid]) => leavesOf(kid)) : [id]
  }
  const catalogue = objectOf(/\/Root (\d+) 0 R/.exec(text.slice(text.lastIndexOf('trailer')))?.[1])
  const pages = leavesOf(/\/Pages (\d+) 0 R/.exec(catalogue)?.[1])
  const places = objectOf(/\/Dests (\d+) 0 R/.exec(catalogue)?.[1]).matchAll(/\/(\w+)\s*\[(\d+) 0 R/g)
  return new Map(
    [...places].filter(([, , id]) => pages.includes(id)).map(([, key, id]) => [key, pages.indexOf(id) + 1]),
  )
}

export const withPageNumbers = (html: string, pages: Map<string, number>): string =>
  html.replace(/<!--page of (\w+)-->/g, (_, key: string) =>
    pages.has(key) ? `<span class="leader"></span>${pages.get(key)}` : '',
  )
