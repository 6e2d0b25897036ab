// A user's program. install.test.ts compiles it, strictly, against the installed package and runs it.
import * as tanpi from 'tanpi';
import { checkFormula, compute, generateFormula, InputError, verifyFile, type FileVerdict } from 'tanpi';

const fractions: number[] = [];
const { digits } = await compute({
  decimals: 100_000,
  onProgress: ({ fraction }) => fractions.push(fraction),
});

const controller = new AbortController();
const stopped = compute({
  decimals: 5_000_000,
  signal: controller.signal,
  onProgress: () => controller.abort(),
});
const aborted = await stopped.catch((error: Error) => error.name);
const refused = await compute({ decimals: 0 }).catch((error) => error instanceof InputError);

const verdict: FileVerdict = await verifyFile('wrong.txt');

const saved = await compute({ decimals: 50, seed: '3.14159', out: 'saved.txt', checkpoint: 'kept' });
const table = await tanpi.converge({ config: '1-term', seedDigits: 100, terms: 3 });
const found: tanpi.SearchResult = await tanpi.searchFormulas({ terms: 2, primes: [13], maxArgument: 1000 });

/** Never called. Were a type `any`, its line would hold no error, and that fails the compilation. */
export function misuses() {
  // @ts-expect-error -- not a method
  void compute({ decimals: 1, method: 'guess' });
  // @ts-expect-error -- they went to the file
  saved.digits.slice(2);
  // @ts-expect-error -- no such field
  void tanpi.checkPaper().tables[0].missing;
  // @ts-expect-error -- may be null
  verdict.firstWrong.toFixed();
  // @ts-expect-error -- no such field
  void checkFormula('').missing;
  // @ts-expect-error -- no such field
  void generateFormula({ k: 3, terms: 2 }).missing;
  // @ts-expect-error -- not a format
  void tanpi.compare({ decimals: 1 }).then((result) => result.report('pdf'));
  // @ts-expect-error -- a sweep needs k
  void tanpi.sweep({ decimals: 1 });
  // @ts-expect-error -- may be null
  found.formulas[0].lehmer.toFixed();
}

console.log(
  JSON.stringify({
    exports: Object.keys(tanpi),
    tail: digits.slice(-10),
    sawProgress: fractions.length > 0,
    aborted,
    refused,
    valid: checkFormula('4 arctan(1/5) - arctan(1/239)').valid,
    arguments: generateFormula({ k: 3, terms: 2 }).arguments,
    firstWrong: verdict.firstWrong,
    saved: saved.log.verdict,
    rows: table.digits,
    failed: tanpi.checkPaper().checks.filter(({ status }) => status === 'failed').length,
    solved: tanpi.solveFormula([5, 239]).formulas[0].terms,
    found: found.formulas[0].terms,
  }),
);
