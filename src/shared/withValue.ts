import { isContainer } from './study/paths'

/** A copy with one value replaced, by keys and list positions. Undefined takes the key away. */
export function withValue<T>(node: T, [key, ...rest]: string[], value: unknown): T {
  const next = rest.length === 0 ? value : withValue(isContainer(node) ? node[key] : undefined, rest, value)
  if (Array.isArray(node)) return node.map((entry, i) => (String(i) === key ? next : entry)) as T
  return Object.fromEntries(Object.entries({ ...node, [key]: next }).filter(([, entry]) => entry !== undefined)) as T
}
