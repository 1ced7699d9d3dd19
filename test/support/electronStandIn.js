// Takes the place of the `electron` package, noting in `seen` what the shell asks of it.
import { EventEmitter } from 'node:events'
import { runInNewContext } from 'node:vm'

export const seen = { windows: [], dialogs: [], recent: [], quits: 0, isReady: false }
export const answers = {
  hasLock: true,
  open: null,
  save: null,
  button: 0,
  locale: 'en-GB',
  documents: process.env.POLYNYA_HOME,
}

const ready = Promise.withResolvers()
export async function becomeReady() {
  seen.isReady = true
  ready.resolve()
  await new Promise(setImmediate)
}

/** Electron throws when these calls come on the wrong side of `ready`. */
function onlyWhenReadyIs(wanted) {
  if (seen.isReady !== wanted) throw new Error(`Only allowed ${wanted ? 'after' : 'before'} the app is ready`)
}

const noting = (key, isReady) => (value) => {
  onlyWhenReadyIs(isReady)
  seen[key] = value ?? true
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready.promise,
  enableSandbox: noting('sandbox', false),
  requestSingleInstanceLock(data) {
    seen.lockData = data
    return answers.hasLock
  },
  /** Counts only a quit that no window cancels. */
  quit() {
    app.emit('before-quit')
    for (const window of seen.windows) window.close()
    if (seen.windows.every((window) => window.isDestroyed())) seen.quits++
  },
  getPath(name) {
    if (!answers[name]) throw new Error(`Failed to get '${name}' path`)
    return answers[name]
  },
  getSystemLocale() {
    onlyWhenReadyIs(true)
    return answers.locale
  },
  addRecentDocument: (path) => seen.recent.push(path),
})

export const protocol = {
  registerSchemesAsPrivileged: noting('schemes', false),
  handle: (_scheme, handler) => noting('handler', true)(handler),
}

const printHandlers = new Map()

export const session = {
  fromPartition: () => ({
    protocol: {
      isProtocolHandled: (scheme) => printHandlers.has(scheme),
      unhandle: (scheme) => printHandlers.delete(scheme),
      handle: (scheme, handler) => printHandlers.set(scheme, handler),
    },
  }),
  defaultSession: {
    setPermissionRequestHandler: noting('onPermissionRequest', true),
    setPermissionCheckHandler: noting('onPermissionCheck', true),
    setSpellCheckerEnabled: noting('spellChecker', true),
  },
}

export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: noting('menu', true) }

const answering = (answer) => async (parent, options) => {
  if (!(parent instanceof BrowserWindow) || parent.isDestroyed()) throw new Error('A dialog needs a parent window')
  seen.dialogs.push({ ...options, parent })
  return answer()
}

export const dialog = {
  showOpenDialog: answering(() => ({ canceled: !answers.open, filePaths: answers.open ? [answers.open] : [] })),
  showSaveDialog: answering(() => ({ canceled: !answers.save, filePath: answers.save ?? '' })),
  showMessageBox: answering(() => ({ response: answers.button })),
}

export class BrowserWindow extends EventEmitter {
  urls = []
  scripts = []
  reloads = 0
  /** What scripts see as `window`. If `objects` is set, its `beforeunload` objects. */
  page = { objects: false }
  #isDestroyed = false
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (handler) => Object.assign(this, { onWindowOpen: handler }),
    // In place of a PDF it gives the page that it was served.
    printToPDF: async (options) => {
      seen.printOptions = options
      return printHandlers.get('polynya')().bytes()
    },
    executeJavaScript: async (script) => {
      this.scripts.push(script)
      return script.startsWith('window.') ? runInNewContext(script, { window: this.page }) : undefined
    },
  })

  constructor(options) {
    super()
    onlyWhenReadyIs(true)
    this.options = options
    seen.windows.push(this)
    app.emit('web-contents-created', {}, this.webContents)
  }

  loadURL = async (url) => this.urls.push(url)
  reload = () => this.reloads++
  close() {
    if (this.#isDestroyed) return
    this.emit('close')
    let mayUnload = !this.page.objects
    if (!mayUnload) this.webContents.emit('will-prevent-unload', { preventDefault: () => (mayUnload = true) })
    if (mayUnload) this.destroy()
  }
  destroy() {
    this.#isDestroyed = true
    this.emit('closed')
  }
  isDestroyed = () => this.#isDestroyed
  isMinimized = () => false
  focus() {}
}
