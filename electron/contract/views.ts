/** Each view with the number of its shortcut, in the order of the navigation bar and the View menu. */
export const VIEW_KEYS = {
  Compare: 1,
  Sweep: 2,
  Digits: 3,
  Paper: 4,
  Series: 5,
  'Walk-through': 9,
  Formulas: 6,
  History: 7,
  Settings: 8,
} as const;

export type ViewName = keyof typeof VIEW_KEYS;

export const VIEW_NAMES = Object.keys(VIEW_KEYS) as readonly ViewName[];
