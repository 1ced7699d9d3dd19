export interface ProjectEntry {
  /** What the window calls the project: a file name in the browser host, a path in Electron. */
  project: string
  name: string
  folder: string
  changedAt: number
}

/** What differs between Electron, the browser host and the command line. */
export interface Host {
  /** The path of a project. Refuses one that the window may not reach. */
  locate(project: string): string
  /** The projects to offer, latest first. */
  list(): ProjectEntry[]
  /** A free place for a new project; null if the user gave up. */
  chooseNew(name: string): Promise<string | null>
  /** Only where there are native dialogs. */
  chooseExisting?(): Promise<string | null>
  /** Where to save an export; null if the user gave up. Without it, the window downloads the file. */
  chooseExport?(fileName: string): Promise<string | null>
  /** Without it, an installed browser prints. */
  printPdf?(html: string): Promise<Uint8Array>
  /** That of the regional settings, where the runtime's own follows the display language. */
  systemLocale?(): Promise<string>
  noteOpened(project: string): void
}
