import { createTheme, type CSSVariablesResolver } from '@mantine/core';

/** Ink on warm paper, with one accent: the vermilion of a route on a printed map. */
export const theme = createTheme({
  fontFamily: '"Instrument Sans Variable", system-ui, sans-serif',
  headings: { fontFamily: '"Newsreader Variable", Georgia, serif', fontWeight: '500' },
  black: '#20242e',
  colors: {
    // prettier-ignore
    route: ['#fdf1ec', '#fbe0d7', '#f6c0b0', '#f19d85', '#ec7c5e', '#e05a38', '#c53d1c', '#ab3215', '#8f2911', '#73200d'],
    // prettier-ignore
    gray: ['#faf8f4', '#f3efe8', '#e9e4da', '#ddd7cb', '#cbc4b6', '#9d978b', '#68645c', '#4d4b47', '#34363b', '#20242e'],
    // prettier-ignore
    red: ['#fdf0f0', '#fadddd', '#f3b9b9', '#ea9090', '#df6868', '#d04545', '#b52626', '#9d1f1f', '#841919', '#6b1414'],
  },
  primaryColor: 'route',
  primaryShade: 6,
  defaultRadius: 8,
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontSizes: { xs: '0.78rem', sm: '0.875rem', md: '0.97rem' },
  shadows: {
    xs: '0 1px 2px rgb(48 38 20 / 0.08)',
    sm: '0 1px 2px rgb(48 38 20 / 0.08), 0 2px 8px rgb(48 38 20 / 0.06)',
    md: '0 1px 3px rgb(48 38 20 / 0.1), 0 8px 24px rgb(48 38 20 / 0.12)',
    xl: '0 2px 6px rgb(48 38 20 / 0.1), 0 24px 64px rgb(48 38 20 / 0.22)',
  },
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray', size: 32 } },
    Tooltip: {
      defaultProps: { openDelay: 350, fz: 'xs', events: { hover: true, focus: true, touch: false } },
    },
    Menu: { defaultProps: { shadow: 'md', position: 'bottom-end', withInitialFocusPlaceholder: false } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
    Select: {
      defaultProps: { allowDeselect: false, checkIconPosition: 'right', comboboxProps: { shadow: 'md' } },
    },
  },
});

export const cssVariables: CSSVariablesResolver = ({ colors }) => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-placeholder': '#77726a',
    '--mantine-color-default-border': colors.gray[3],
    '--mantine-color-route-light-color': colors.route[7],
  },
});
