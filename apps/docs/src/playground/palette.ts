export const PALETTES = {
  light: {
    node: '#1c2330',
    kept: '#2f6fc4',
    fixed: '#0b7a55',
    tour: '#e8890c',
    lacking: '#d0213a',
    ends: '#7b2cbf',
    street: '#b4bac4',
  },
  dark: {
    node: '#f0f2f6',
    kept: '#6ea8f5',
    fixed: '#3ecf9a',
    tour: '#ffb042',
    lacking: '#ff5c72',
    ends: '#d0a2ff',
    street: '#565c68',
  },
};
