import type { ReactNode } from 'react'

/** Beside the label of an empty input that gets a typical value. */
export const Assumed = ({ why }: { why: string }): ReactNode => (
  <span className="provenance assumption" title={`Assumed: ${why}`}>
    assumed
  </span>
)
