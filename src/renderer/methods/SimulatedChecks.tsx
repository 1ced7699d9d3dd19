import type { ReactNode } from 'react'

export const SimulatedChecks = (): ReactNode => null
