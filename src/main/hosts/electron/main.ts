import { resolve } from 'node:path'
import { projectRoute } from '@shared/routes'
import { app, type BrowserWindow } from 'electron'
import { PROJECT_EXTENSION } from '../../store/files'
import { recentFolder } from '../recent'
import { ApiThread } from '../thread/apiThread'
import { setMenu } from './menu'
import { documentsFolder, nativeFor } from './native'
import { APP_URL, createWindow, lockDown, serve } from './window'

function run(firstProject: string | null): void {
  const documents = documentsFolder()
  // On macOS the menu outlives the window.
  const native = nativeFor(() => window ?? open(null))
  const api = new ApiThread({ documentsFolder: documents }, native)
  let window: BrowserWindow | null = null
  let waiting = firstProject
  let isServing = false

  function open(path: string | null): BrowserWindow {
    if (path) api.picked.add(path)
    const isNew = window === null
    window ??= createWindow().on('closed', () => {
      window = null
    })
    // A load is rejected when a later one overtakes it.
    if (path || isNew) window.loadURL(APP_URL + (path ? projectRoute(path) : '')).catch(console.error)
    if (window.isMinimized()) window.restore()
    window.focus()
    return window
  }

  function show(path: string | null): void {
    // macOS can ask for a file before the app is ready.
    if (isServing) open(path)
    else waiting = path ?? waiting
  }

  lockDown()
  app.on('open-file', (event, path) => {
    event.preventDefault()
    show(path)
  })
  app.on('second-instance', (_event, _argv, _folder, data) =>
    show((data as { project?: string } | null)?.project ?? null),
  )
  app.on('activate', () => show(null))
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })
  app.on('will-quit', () => api.close())
  void app.whenReady().then(() => {
    serve(api.handle)
    setMenu({
      open: () => void native.chooseToOpen(recentFolder() ?? documents).then(show),
      command(name) {
        if (!window) show(null)
        else void window.webContents.executeJavaScript(`dispatchEvent(new CustomEvent('menu', { detail: '${name}' }))`)
      },
    })
    isServing = true
    show(waiting)
  })
}

const argument = process.argv.slice(1).findLast((word) => word.toLowerCase().endsWith(PROJECT_EXTENSION))
const project = argument ? resolve(argument) : null

if (app.requestSingleInstanceLock({ project })) run(project)
else app.quit()
