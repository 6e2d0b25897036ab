/** The parts of the replay, with their titles. */
export const SECTIONS = {
  tangent: 'The tangent tables',
  arctangent: 'The arctangent table',
  rational: 'The rational example',
  formulas: 'The formulas’ sums',
  measures: 'Lehmer’s measures',
  constants: 'Constants',
  text: 'Expressions',
  integers: 'The half-billion-digit integers',
} as const;

export type Section = keyof typeof SECTIONS;

export const CAP_NOTE: string =
  'Each listing rounds row n to a precision that grows by a fixed step, so its later rows show that cap and ' +
  'hide that the method gains more digits with each term.';
