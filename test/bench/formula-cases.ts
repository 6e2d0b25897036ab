// True and false formulas at the limits, each as hard as its kind gets. `scale` is the share of 1 MB that they fill.

function randomNumbers(seed) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647);
  const number = (digits) =>
    BigInt(
      `1${Array.from({ length: digits / 9 + 1 }, () => String(next()).padStart(10, '0').slice(1)).join('')}`.slice(
        0,
        digits,
      ),
    );
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { number, shuffled };
}

const MACHIN = '4[5] - [239]';

/** arccot n = arccot(n + 1) + arccot(n² + n + 1), `count` times, each with its own factor. */
function triples(count, digits, factorDigits) {
  const { number, shuffled } = randomNumbers(1706);
  const terms = Array.from({ length: count }, () => {
    const [n, factor] = [number(digits), number(factorDigits)];
    return [`+${factor}[${n}]`, `-${factor}[${n + 1n}]`, `-${factor}[${n * n + n + 1n}]`];
  });
  return `π/4 = ${MACHIN} ${shuffled(terms.flat()).join('')}`;
}

/** Rings of terms in which each shares a long Gaussian factor with the next: no pair of norms has a pattern. */
function rings(count, length, digits, factorDigits) {
  const { number, shuffled } = randomNumbers(1896);
  const terms = Array.from({ length: count }, () => {
    const factor = number(factorDigits);
    const corners = Array.from({ length }, () => [number(digits), number(digits)]);
    return corners.map(([a, b], i) => {
      const [c, d] = corners[(i + 1) % length];
      return `+${factor}atan(${b * c - a * d}/${a * c + b * d})`;
    });
  });
  return `π/4 = ${MACHIN} ${shuffled(terms.flat()).join('')}`;
}

/** Random terms, and one that closes their sum. */
function closed(count, digits, factor) {
  const { number } = randomNumbers(1982);
  const cotangents = Array.from({ length: count }, () => number(digits));
  const product = (list) => {
    if (list.length === 1) return [list[0], 1n];
    const [[a, b], [c, d]] = [list.slice(0, list.length >> 1), list.slice(list.length >> 1)].map(product);
    return [a * c - b * d, a * d + b * c];
  };
  const [re, im] = product(cotangents);
  return `π/4 = ${MACHIN} + ${factor}([${cotangents.join(']+[')}] - atan(${im}/${re}))`;
}

export function hardFormulas(scale) {
  const share = (digits) => Math.ceil(digits * scale);
  const valid = (write) => ({ valid: true, write });
  const refuted = (write) => ({ valid: false, write });
  return {
    '998 terms': valid(() => triples(332, share(730), 1)),
    '998 terms, 15-digit coefficients': valid(() => triples(332, share(725), 15)),
    '998 terms, shared factors': valid(() => rings(2, 498, share(240), 15)),
    '32 terms, shared factors': valid(() => rings(2, 15, share(8300), 15)),
    '5 terms, shared factors': valid(() => rings(1, 3, share(83_000), 15)),
    'one term closes 997': valid(() => closed(997, share(330), 10 ** 15)),
    'long coefficients': valid(() => triples(2, 1, share(160_000))),
    'long coefficients and arguments': valid(() => rings(2, 3, share(20_000), share(80_000))),
    '998 terms, false by a hair': refuted(() => `${rings(2, 498, share(200), 15)} + [10^${share(100_000)}]`),
    'one long fraction, false': refuted(() => `arctan(3^${share(1_000_000)}/2^${share(1_584_962)})`),
    'a long coefficient, false': refuted(() => `10^${share(990_000)}[2]`),
  };
}
