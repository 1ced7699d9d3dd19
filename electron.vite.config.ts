import { resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'

/** The licences of the packages and fonts that are bundled go with them. */
const license = { fileName: 'licences.md' }
const alias = { '@shared': resolve('src/shared') }

// Only package.json's "dependencies" stay outside the bundle. The rest is hundreds of small files, which would slow every start.
// fflate cannot be bundled: it declares a `require` that clashes with electron-vite's own.
export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node22',
      license,
      rollupOptions: {
        input: {
          electron: 'src/main/hosts/electron/main.ts',
          cli: 'src/main/hosts/cli/main.ts',
          api: 'src/main/hosts/thread/main.ts',
          worker: 'src/main/jobs/worker.ts',
        },
      },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [react()],
    // Fonts stay files, so that the content security policy need not allow data: fonts.
    build: { license, minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 3000 },
  },
})
