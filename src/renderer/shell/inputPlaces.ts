import { keysIn } from '@shared/study/paths'

/** The screen, and the page or entry within it, on which an input is typed. */
export function placeOfInput(path: string): [screen: string, place: string] {
  const [part, id = ''] = keysIn(path)
  switch (part) {
    case 'field':
      return ['field', 'reservoirs']
    case 'site':
      return ['site', id === 'designBasis' ? 'basis' : 'ice']
    case 'economics':
      return ['economics', id === 'tax' ? 'tax' : 'prices']
    case 'costBasis':
    case 'costRates':
      return ['economics', 'library']
    case 'concepts':
    case 'screening':
      return ['screening', 'gates']
    case 'uncertainty':
      return ['compare', 'trials']
    default:
      return [part, id]
  }
}
