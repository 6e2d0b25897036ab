// What each optimisation gains: the work and the processor time of a run without it, over that of a run with it, on one thread.
// After `npm run bench:levers --`:
//   3M     the size (that by default)
import { createSharedState, createWorkspace } from '../../core/arithmetic/workspace';
import { printTable } from '../../core/cli/command';
import { spreadOf } from '../../core/compare/ranks';
import { planMemory } from '../../core/methods/job/memory-plan';
import { parseDecimals } from '../../core/parse-count';
import { makeSpec } from '../../core/methods/job/spec';
import { runHere } from '../support/jobs';
import { withThresholds } from '../support/spaces';

const ROUNDS = 3;
const LEVERS = [
  ['Corrections rounded to unit fractions', 'tangent', { unitFractionBits: Infinity }],
  ['Two steps for each full tangent', 'tangent', { stepsPerTangent: 1 }],
  ['Sine leaves by single words', 'tangent', { sineLeafTerms: 4 }],
  ['A factor’s transform is kept', 'tangent', { spectrumLimbs: Infinity }],
  ['Gaussian products in one transform', 'tangent', { gaussianLimbs: Infinity }],
  ['Leaves of 24,000 bits in the kernel, not 1,000', 'chudnovsky', { ratioLeafBits: 1000 }],
];

const decimals = parseDecimals(process.argv[2] ?? '3M');
const space = createWorkspace(createSharedState(planMemory(makeSpec({ decimals }), 1)));

function measure(method, changes) {
  const before = process.cpuUsage();
  const { work } = withThresholds(changes, () => runHere({ decimals, method, verify: false }, { space }));
  return { work, time: process.cpuUsage(before).user };
}

const rows = LEVERS.map(([name, method, changes]) => {
  const pairs = Array.from({ length: ROUNDS }, () => [measure(method, changes), measure(method, {})]);
  const times = pairs.map(([without, usual]) => without.time / usual.time);
  const ratios = [
    pairs[0][0].work / pairs[0][1].work,
    spreadOf(times).median,
    Math.min(...times),
    Math.max(...times),
  ];
  return [name, method, ...ratios.map((ratio) => `${ratio.toFixed(2)}×`)];
});
printTable([['Optimisation', 'Method', 'Work', 'Time', 'Least', 'Most'], ...rows], [2, 3, 4, 5]);
