import { spawnSync } from 'node:child_process';

/** Tests against PARI/GP are skipped where it is not installed, but never in CI on Linux. */
export const NO_PARI =
  spawnSync('gp', ['--version-short']).status !== 0 && !(process.env.CI && process.platform === 'linux');

/** The value of each GP expression, as it prints. `correct(e)` is the paper's count for an error e. */
export function pari(expressions, precision = 1000) {
  const script = [
    `default(realprecision, ${precision})`,
    'correct(e) = max(0, -floor(log(abs(e)) / log(10)) - 1)',
    ...expressions.map((expression) => `print(${expression})`),
  ];
  const { stdout, stderr } = spawnSync('gp', ['-q', '-f', '-s', '200M'], {
    input: script.map((line) => `${line};\n`).join(''),
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  if (stderr !== '') throw new Error(`PARI/GP: ${stderr}`);
  return stdout.trimEnd().split('\n');
}

/** As JSON, for expressions that give whole numbers and vectors of them. */
export const pariJson = (expressions, precision?) =>
  pari(expressions, precision).map((line) => JSON.parse(line));
