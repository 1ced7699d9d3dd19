import type { ReactNode } from 'react'
export function DeclineFit(_: { at: string }): ReactNode {
  return null
}
