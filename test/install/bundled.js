// A user's application, which install.test.ts bundles. It has no top-level await, so CommonJS can hold it.
import { checkPaper, compute } from 'tanpi';

void compute({ decimals: 100_000, threads: 2 }).then(({ digits, log }) => {
  const after = checkPaper().tables.map((table) => table.after);
  console.log(JSON.stringify({ tail: digits.slice(-10), verdict: log.verdict, after }));
});
