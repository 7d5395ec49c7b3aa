export const MATRIX_FORMATS = ['csv', 'json', 'atsp'] as const;
