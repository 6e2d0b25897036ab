// Rows of digits that carry their positions.
import { PI, rows, thousands } from './layouts';

export const tens = (digits) => rows(digits, 1000, 10);

/** Ways to set a row with its position. */
export const COUNTED = {
  'end after a colon': (d, _, last) => `${tens(d)}  :  ${thousands(last)}`,
  'end in brackets': (d, _, last) => `${d} [${last}]`,
  'end in a comment': (d, _, last) => `"${d}" // ${last}`,
  'bare end': (d, _, last) => `${tens(d)}   ${last}`,
  'bare end after one space': (d, _, last) => `${tens(d)} ${last}`,
  'start before a colon': (d, first) => `${String(first).padStart(6)}: ${tens(d)}`,
  'offset before a colon': (d, first) => `${first - 1}: ${d}`,
  'end before a colon': (d, _, last) => `${thousands(last)}: ${d}`,
  'bare start': (d, first) => `${first}\t${tens(d)}`,
  'start and a comma': (d, first) => `${first},${d}`,
  range: (d, first, last) => `${first}-${last}  ${tens(d)}`,
  'range in words': (d, first, last) => `Digits ${thousands(first)} to ${thousands(last)}: ${d}`,
  'both sides': (d, first, last) => `${first}: ${d} (${last})`,
  'markdown row': (d, first) => `| ${first} | ${d} |`,
  'JSON lines': (d, first) => JSON.stringify({ position: first, digits: d }),
  'commented out': (d, _, last) => `//${tens(d)}  :  ${thousands(last)}`,
};

/** Rows of fifty over the ranges, with `gap` between the ranges. */
export const excerpt = (dress, ranges, gap, source = PI[10]) =>
  ranges
    .map(([from, to]) =>
      Array.from({ length: Math.ceil((to - from + 1) / 50) }, (_, i) => {
        const [first, last] = [from + 50 * i, Math.min(to, from + 50 * i + 49)];
        return `${dress(source.slice(first - 1, last), first, last)}\n`;
      }).join(''),
    )
    .join(gap);
