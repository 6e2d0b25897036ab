// What each part of a method costs, in products of two numbers of the full precision. These are fitted to runs of
// ten million decimals, and serve only the progress bar and the estimate of time.

/** The lengths in bits of a term's argument, and of its coefficient if that is whole. */
export interface TermSize {
  readonly numerator: number;
  readonly denominator: number;
  readonly coefficient: number | null;
}

/** How often so many bits double before they are the precision. */
const doublingsFrom = (known: number, bits: number): number =>
  Math.max(0, Math.log2(bits / Math.max(1, known)));

/** One arctangent: a tree, whose numbers are longer where a term gains little, and a division. */
export function termCost(
  { numerator, denominator }: Pick<TermSize, 'numerator' | 'denominator'>,
  bits: number,
): number {
  const gain = Math.max(2, 2 * (denominator - numerator));
  const levels = doublingsFrom(gain, bits);
  return 3.5 + 0.67 * levels * ((2 * denominator + 1.6 * levels) / gain) ** 0.85;
}

/** The iteration's steps from so many bits on. Each has a tree with a level for every doubling still to come. */
export function stepsCost(method: 'fast' | 'rational', known: number, bits: number): number {
  const doublings = doublingsFrom(known + 16, bits / 2);
  return method === 'fast'
    ? 4 + 3 * doublings + 0.5 * doublings ** 2
    : 4 + 4.3 * doublings + 0.3 * doublings ** 2;
}

/** Only the doublings after the pair has outgrown the precision are at full length. */
export function alphaCost(terms: readonly TermSize[], bits: number): number {
  let cost = terms.some(({ coefficient }) => coefficient === null) ? stepsCost('fast', 1, 2 * bits) : 0;
  for (const term of terms) {
    if (term.coefficient === null) cost += termCost(term, bits);
    else {
      const beyond = term.coefficient - Math.log2(bits / Math.max(1, term.denominator));
      cost += 0.01 + 1.4 * (beyond > 0 ? beyond + 1 : 2 ** beyond);
    }
  }
  return cost;
}

export const sumCost = (terms: readonly TermSize[], bits: number): number =>
  terms.reduce((cost, term) => cost + termCost(term, bits), 0);

export const chudnovskyCost = (bits: number): number => 6 + 2 * doublingsFrom(47, bits);
