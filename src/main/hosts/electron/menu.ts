import { Menu, type MenuItemConstructorOptions } from 'electron'

export interface MenuActions {
  open(): void
  /** Hands a command to the page. */
  command(name: 'new' | 'start' | 'duplicate' | 'undo' | 'redo'): void
}

export function setMenu({ open, command }: MenuActions): void {
  const isMac = process.platform === 'darwin'
  // The page handles these keys itself, as it must in a browser; only macOS always gives them to the menu.
  const shown = (accelerator: string): MenuItemConstructorOptions => ({ accelerator, registerAccelerator: false })
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        { label: 'New project…', accelerator: 'CmdOrCtrl+N', click: () => command('new') },
        { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: open },
        { label: 'Duplicate…', click: () => command('duplicate') },
        { label: 'Start page', click: () => command('start') },
        { type: 'separator' },
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        { label: 'Undo', ...shown('CmdOrCtrl+Z'), click: () => command('undo') },
        { label: 'Redo', ...shown('CmdOrCtrl+Shift+Z'), click: () => command('redo') },
        { type: 'separator' },
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, { role: 'togglefullscreen' }],
    },
    { role: 'windowMenu' },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
