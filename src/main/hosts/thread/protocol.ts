/** What only Electron's main thread can do. */
export interface Native {
  /** Each dialog answers with a path, or null if the user gave up. */
  chooseToOpen(folder: string): Promise<string | null>
  chooseToSave(defaultPath: string): Promise<string | null>
  printPdf(html: string): Promise<Uint8Array>
  addRecent(path: string): Promise<void>
  systemLocale(): Promise<string>
}

export type Setup = { projectsFolder: string } | { documentsFolder: string }

export interface Carried {
  headers: [string, string][]
  body: ArrayBuffer | null
}

export type ToApi =
  /** `picked` are the projects that the user has opened from outside the window. */
  | ({ kind: 'request'; id: number; url: string; method: string; picked: string[] } & Carried)
  | { kind: 'nativeAnswer'; id: number; value?: unknown; failure?: string }
  /** The thread sets `closed` to 1 once it has let go of its files. */
  | { kind: 'close'; closed: Int32Array }

export type FromApi =
  | ({ kind: 'response'; id: number; status: number } & Carried)
  | { kind: 'native'; id: number; name: keyof Native; argument: string }
