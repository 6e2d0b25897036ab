import { InputError } from '../errors';
import { configName, DEFAULT_CONFIG, parseConfig } from '../machin/configuration/config-name';
import { configurationTerms } from '../machin/configuration/configuration';
import { converge } from '../paper/converge';
import { PAPER_LIMITS } from '../paper/limits';
import { formatCount, quote } from '../text';
import { type Command, EXIT, print, printJson, printTable, readArguments, wholeNumber } from './command';
import { pause } from './pause';

export const command: Command = {
  summary: 'Show the digits that each tangent term gives in one iteration',
  help: `Usage: tanpi converge --config C --seed-digits S --terms N [--json]

The paper's table for any configuration: one step of equation (38) from π truncated to S decimals, with the
digits of π after each of N terms of the tangent (29). Digits are counted as the paper counts them, by the
size of the error, and without the cap on precision that its listings have.

Options:
  --config C       1-term, 2-term, k27 (the default) or k=K,terms=T
  --formula TEXT   take the terms from a formula instead
  --seed-digits S  1 to ${formatCount(PAPER_LIMITS.seedDigits)}; the count stops rising near 2S
  --terms N        1 to ${formatCount(PAPER_LIMITS.tableTerms)}
  --json           print { config, seedDigits, before, digits }

Examples:
  tanpi converge --config 1-term --seed-digits 100 --terms 42
  tanpi converge --config k=40,terms=2 --seed-digits 1000 --terms 45 --json`,

  async run(args, signal) {
    const { options, positionals } = readArguments(args, {
      config: 'value',
      formula: 'value',
      'seed-digits': 'value',
      terms: 'value',
      json: 'flag',
    });
    if (positionals.length > 0) throw new InputError(`Unexpected argument ${quote(positionals[0])}.`);
    const { formula = null } = options;
    if (formula !== null && options.config)
      throw new InputError('Give a configuration or a formula, not both.');
    const config = formula === null ? configName(parseConfig(options.config ?? DEFAULT_CONFIG)) : null;
    const seedDigits = wholeNumber('seed-digits', options['seed-digits']);
    const termCount = wholeNumber('terms', options.terms);
    const table = converge(configurationTerms({ config, formula }), seedDigits, termCount);
    const digits: number[] = [];
    for (const count of table.digits) {
      digits.push(count);
      await pause(signal);
    }
    if (options.json) printJson({ config, seedDigits, before: table.before, digits });
    else {
      const rows = digits.map((count, i) => [i + 1, count, i === 0 ? '' : count - digits[i - 1]].map(String));
      print(`${table.before} digits of π before the iteration\n`);
      printTable([['Terms n', 'Digits of π', 'Gain'], ...rows], [0, 1, 2]);
      print(`\n${digits[digits.length - 1]} digits of π after the iteration`);
    }
    return EXIT.done;
  },
};
