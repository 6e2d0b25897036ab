import { planComparison } from '../compare/plan';
import { type Command, readArguments, warn } from './command';
import { decimalsFrom } from './job';
import { optionalNumber, RACE_HELP, RACE_OPTIONS, raceShown } from './race';

const OPTIONS = {
  ...RACE_OPTIONS,
  config: 'values',
  formula: 'values',
  'rational-formula': 'values',
  'summed-formula': 'values',
  baselines: 'flag',
} as const;

export const command: Command = {
  summary: 'Time several configurations, rank them and draw a conclusion',
  help: `Usage: tanpi compare <decimals> [options]

Runs each lane alone, verifies it, and prints a table and a conclusion. Lanes whose times cannot be told apart
share a rank. The first four options each add a lane, and can be repeated. The default is 1-term, 2-term and k27.

Options:
  --config C               1-term, 2-term, k27, k=K,terms=T; rational:C for the rational method;
                           or a baseline: chudnovsky, machin
  --formula TEXT           The tangent iteration, from terms of your own
  --rational-formula TEXT  The rational method, from terms of your own
  --summed-formula TEXT    A true formula summed directly, as a baseline
  --baselines              Add Chudnovsky's series and Machin's formula summed directly
${RACE_HELP}

Examples:
  tanpi compare 100k
  tanpi compare 10k --stepwise
  tanpi compare 1M --baselines --rounds 5 --report comparison.html
  tanpi compare 100k --config k27 --config rational:k27 --formula "4 arctan(1/5)" --json`,

  async run(args, signal) {
    const { options, positionals } = readArguments(args, OPTIONS);
    const plan = planComparison({
      decimals: decimalsFrom(positionals),
      configs: options.config,
      formulas: options.formula,
      rationalFormulas: options['rational-formula'],
      summedFormulas: options['summed-formula'],
      baselines: options.baselines,
      stepwise: options.stepwise,
      rounds: optionalNumber('rounds', options.rounds),
    });
    if (options.stepwise && !plan.lanes.some(({ spec }) => spec.stepwise)) {
      warn('--stepwise has no effect: only the tangent method has that evaluation.');
    }
    return raceShown(plan, options, signal);
  },
};
