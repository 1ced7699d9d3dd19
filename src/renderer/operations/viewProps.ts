import type { View } from '../api/client'

type Pages = Required<NonNullable<View['results']['operations']>>

export interface ViewProps<Page extends keyof Pages> {
  view: Pages[Page]
}
