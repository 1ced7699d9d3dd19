import './zodWithoutEval'
import '@fontsource-variable/inter'
import '@mantine/core/styles.css'
import '@mantine/notifications/styles.css'
import 'katex/dist/katex.min.css'
import './styles/layout.css'
import './styles/fields.css'
import './styles/results.css'
import { MantineProvider } from '@mantine/core'
import { Notifications } from '@mantine/notifications'
import { QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { queryClient } from './api/client'
import { loadDecimalMark } from './components/decimalMark'
import { App } from './shell/App'
import { cssVariables, theme } from './shell/theme'

// The token has become a cookie, and should not stay where it can be seen or bookmarked.
if (location.search) history.replaceState(null, '', `/${location.hash}`)

// A file dropped beside its target would otherwise replace the app.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault())

void loadDecimalMark()

createRoot(document.getElementById('root') as HTMLElement).render(
  <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
    <QueryClientProvider client={queryClient}>
      <Notifications position="bottom-right" />
      <App />
    </QueryClientProvider>
  </MantineProvider>,
)
