import { type CSSVariablesResolver, createTheme } from '@mantine/core'

const small = { defaultProps: { size: 'xs' } }

export const theme = createTheme({
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  primaryColor: 'sea',
  primaryShade: 7,
  defaultRadius: 'sm',
  respectReducedMotion: true,
  colors: {
    sea: ['#e8f3fb', '#d0e6f6', '#a3cdee', '#74b3e4', '#55a3dd', '#2f8bcd', '#1677b8', '#0f659f', '#0d5485', '#0a426a'],
  },
  fontSizes: { xs: '12.5px', sm: '13px', md: '13px' },
  components: {
    Button: { defaultProps: { size: 'xs', variant: 'default' } },
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Modal: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' }, transitionProps: { duration: 0 } } },
    Menu: { defaultProps: { shadow: 'md', position: 'bottom-end', transitionProps: { duration: 0 } } },
    Tabs: { defaultProps: { keepMounted: false } },
    SegmentedControl: small,
    TextInput: small,
    Textarea: small,
    Checkbox: small,
  },
})

/** Mantine's own dimmed text is too faint to pass a contrast check. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#56616b',
    '--mantine-color-text': '#1b2630',
    '--mantine-color-placeholder': '#68727b',
  },
  dark: {
    '--mantine-color-dimmed': '#a5b0ba',
    '--mantine-color-text': '#e2e8ed',
    '--mantine-color-body': '#1b2229',
    '--mantine-color-placeholder': '#98a3ad',
  },
})
