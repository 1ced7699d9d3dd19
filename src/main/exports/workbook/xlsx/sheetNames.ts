const LONGEST = 31

function shortened(name: string, length: number): string {
  // Excel counts UTF-16 units, so the cut may fall inside a character.
  const cut = name.length <= length ? name : `${name.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`
  return cut.replace(/^['\s]+|['\s]+$/g, '')
}

const legal = (name: string): string =>
  name
    .replace(/:\s*/g, ' - ')
    .replace(/[/\\*?]/g, '-')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/_(?=x[\da-f]{4}_)/gi, '-')
    .replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\s]+/gu, ' ')

/** As near to the typed names as Excel allows. It ignores case, and keeps "History" for itself. */
export function sheetNamesFor(typed: string[], reserved: string[]): string[] {
  const keyOf = (name: string): string => name.normalize('NFKC').toLowerCase().toUpperCase()
  const taken = new Set([...reserved, 'History'].map(keyOf))
  return typed.map((full) => {
    const base = shortened(legal(full), Number.POSITIVE_INFINITY) || 'Scenario'
    let name = shortened(base, LONGEST)
    for (let copy = 2; taken.has(keyOf(name)); copy++)
      name = `${shortened(base, LONGEST - ` (${copy})`.length)} (${copy})`
    taken.add(keyOf(name))
    return name
  })
}
