import type { ImportChoices } from '@shared/importing'
import type { Dataset } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import type { Records } from '../study/records'

export interface ExampleDataset extends Pick<Dataset, 'id' | 'name' | 'credit'> {
  fileName: string
  text: string
  choices: ImportChoices
}

export interface Example {
  title: string
  description: string
  /** An example is a finished study; a template is a starting point for one's own. */
  kind: 'example' | 'template'
  /** The screen that shows it best. */
  opensAt: string
  datasets: ExampleDataset[]
  build(datasets: Dataset[], records: Records): Study
}
