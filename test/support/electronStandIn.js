// Takes the place of the `electron` package, noting in `seen` what the shell asks of it.
import { EventEmitter } from 'node:events'

export const seen = { windows: [], dialogs: [], recent: [], quits: 0, isReady: false }
export const answers = { hasLock: true, open: null, save: null, button: 0 }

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
  quit: () => seen.quits++,
  getPath: () => process.env.POLYNYA_HOME,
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

const answering = (answer) => async (options) => {
  seen.dialogs.push(options)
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
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (handler) => Object.assign(this, { onWindowOpen: handler }),
    // In place of a PDF it gives the page that it was served.
    printToPDF: async (options) => {
      seen.printOptions = options
      return printHandlers.get('polynya')().bytes()
    },
    executeJavaScript: async (script) => this.scripts.push(script),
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
  close = () => this.emit('closed')
  destroy = () => this.emit('closed')
  isDestroyed = () => false
  isMinimized = () => false
  focus() {}
}
