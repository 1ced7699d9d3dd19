import type { Dossier } from '../exports/report/dossier'
import type { Progress } from './pieces'

const compose = () => import('../exports/report/compose')
const WRITERS = {
  reportPage: () => Promise.all([compose(), import('../exports/report/page')]),
  word: () => Promise.all([compose(), import('../exports/word/document')]),
  slides: () => import('../exports/slides/storyboard'),
}
export type Writer = keyof typeof WRITERS

export const EXPORT_TASKS = {
  /** Loads a writer and the coast while the study is being evaluated. */
  async loadWriter({ writer, hasCoast }: { writer: Writer; hasCoast: boolean }): Promise<void> {
    await WRITERS[writer]()
    if (hasCoast) (await import('../models/geo/land')).isOnLand({ latitudeDeg: 0, longitudeDeg: 0 })
  },
  async reportPage(dossier: Dossier) {
    const [{ composeReport }, { reportPage }] = await WRITERS.reportPage()
    return reportPage(composeReport(dossier))
  },
  async word(dossier: Dossier, onProgress: Progress) {
    const [{ composeReport }, { writeWord }] = await WRITERS.word()
    return writeWord(composeReport(dossier), onProgress)
  },
  slides: async (dossier: Dossier, onProgress: Progress) => (await WRITERS.slides()).writeSlides(dossier, onProgress),
  /** Opens the project for itself, since its records cannot be handed to a thread. */
  async workbook(path: string) {
    const [{ Project }, { writeWorkbook }] = await Promise.all([
      import('../store/project'),
      import('../exports/workbook/workbook'),
    ])
    const project = new Project(path)
    try {
      return await writeWorkbook(project.study(), project.records)
    } finally {
      project.close()
    }
  },
}
