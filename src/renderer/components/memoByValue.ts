import { sameValue } from '@shared/study/paths'
import { type FunctionComponent, memo, type NamedExoticComponent } from 'react'

/** Draws again only when the props' content changes, since views are built afresh on each edit. Props hold no elements. */
export const memoByValue = <Props extends object>(component: FunctionComponent<Props>): NamedExoticComponent<Props> =>
  memo(component, sameValue)
