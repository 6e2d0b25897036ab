// This file sums a series by binary splitting. The series says what a leaf is and how two neighbours join, and this
// file walks the tree. Threads take whole subtrees, called pieces, a batch at a time. Above those they share each
// product.
//
// See B. Haible and T. Papanikolaou, "Fast multiprecision evaluation of series of rational numbers", ANTS-III (1998).
import type { Ball } from '../arithmetic/ball';
import { pointsFor } from '../arithmetic/kernel/lengths';
import type { Detached } from '../arithmetic/memory/arena';
import { LIMB_BITS } from '../arithmetic/natural';
import { type Factor, prepareFactor } from '../arithmetic/ball-product';
import { batchSize, runTasks, type Task } from '../arithmetic/pool/task-queue';
import { THRESHOLDS } from '../arithmetic/thresholds';
import { finishSpectrum, pointsOnStack } from '../arithmetic/transform';
import type { Workspace } from '../arithmetic/workspace';
import type { Ledger } from './ledger';

/** A block is the few numbers that stand for the sum of a range of terms. */
export type Block = readonly Ball[];

/** A range has the terms from the first number up to, but not including, the second. */
export type TermRange = readonly [from: number, to: number];

/** Every series describes its tree in this way. It is plain data. */
export interface Tree {
  readonly terms: number;
  /** A leaf has at most so many terms. */
  readonly leafTerms: number;
  /** The first term's block needs this precision. */
  readonly bits: number;
  /** A term adds about so many bits to the longest number of a block. */
  readonly termBits: number;
  /** The joins of each level, from the lowest, may all multiply by one power. If so, `terms` is leafTerms·2^levels. */
  readonly powers: readonly Factor[];
}

export interface Splitting<Series extends Tree> {
  readonly name: string;
  leaf(space: Workspace, series: Series, from: number, to: number): Block;
  /** The left block has the terms from `from` to `middle`, and the right one those from there to `to`. */
  join(
    space: Workspace,
    series: Series,
    left: Block,
    right: Block,
    from: number,
    middle: number,
    to: number,
  ): Block;
}

/** Pads `terms` as little as possible, so that they make a power of two of equal leaves of at most `most` terms. */
export function evenLeaves(
  terms: number,
  most: number,
): { terms: number; leafTerms: number; levels: number } {
  const levels = Math.max(0, Math.ceil(Math.log2(terms / Math.max(1, Math.floor(most)))));
  const leafTerms = Math.ceil(terms / 2 ** levels);
  return { terms: leafTerms * 2 ** levels, leafTerms, levels };
}

/** Returns the power for a join of halves of so many terms. That of the top join may be left out. */
export const powerFor = ({ powers, leafTerms }: Tree, terms: number): Factor | undefined =>
  powers[Math.round(Math.log2(terms / leafTerms))];

/** Returns the most bits that a piece's numbers may take, so that a batch of pieces fits the heap. */
export const mostPieceBits = (space: Workspace): number => (8 * space.maxNumberBytes) / batchSize(space);

const middleOf = (from: number, to: number): number => Math.floor((from + to) / 2);

/** All threads add what they have done to one counter, which is WHOLE at the end. */
interface ProgressCounter {
  readonly done: Int32Array;
  readonly unit: number;
}

const WHOLE = 2 ** 30;

/**
 * Estimates a term's cost at one level, for the progress bar only. It grows with the transforms, and a leaf stands for
 * several levels.
 */
const levelCost = (terms: number, { leafTerms }: Tree): number =>
  terms <= leafTerms ? 20 : 8 + Math.log2(terms / leafTerms);

function treeCost(terms: number, tree: Tree): number {
  return terms * levelCost(terms, tree) + (terms <= tree.leafTerms ? 0 : 2 * treeCost(terms / 2, tree));
}

interface SubtreeInput<Series> {
  readonly series: Series;
  readonly counter: ProgressCounter;
}

/** Returns the block of a range. `halves` gives the blocks on each side of its middle. */
function sumNode<Series extends Tree>(
  space: Workspace,
  splitting: Splitting<Series>,
  { series, counter }: SubtreeInput<Series>,
  from: number,
  to: number,
  halves: (middle: number) => readonly [Block, Block],
): Block {
  const block = space.arena.scope(() => {
    if (to - from <= series.leafTerms) return splitting.leaf(space, series, from, to);
    const middle = middleOf(from, to);
    const [left, right] = halves(middle);
    return splitting.join(space, series, left, right, from, middle, to);
  });
  Atomics.add(counter.done, 0, counter.unit * (to - from) * levelCost(to - from, series));
  return block;
}

export function subtreeTask<Series extends Tree>(
  splitting: Splitting<Series>,
): Task<SubtreeInput<Series>, TermRange, Block> {
  return {
    name: splitting.name,
    run(space, input, range, tick) {
      const sumOf = (from: number, to: number): Block => {
        const block = sumNode(space, splitting, input, from, to, (middle) => [
          sumOf(from, middle),
          sumOf(middle, to),
        ]);
        tick();
        return block;
      };
      return sumOf(...range);
    },
  };
}

/** Returns the limbs of the numbers that a level's power multiplies. */
function partnerLimbs({ bits, termBits, leafTerms }: Tree, level: number): number {
  return Math.ceil(Math.min(bits, termBits * leafTerms * 2 ** level) / LIMB_BITS) + 4;
}

/** Returns the powers of the levels whose joins lie inside a range of so many terms. */
const powersWithin = ({ powers, leafTerms }: Tree, terms: number): Factor[] =>
  powers.filter((_, level) => leafTerms * 2 ** level < terms);

/**
 * Each level's spectrum is half of the next, so those of up to so many points take about half of the stack together.
 */
const keptPoints = (space: Workspace): number => pointsOnStack(space, 3.6);

/** Returns the most terms of a range in which every join can have its power's spectrum kept. */
function termsWithSpectra(space: Workspace, tree: Tree): number {
  const tooLong = tree.powers.findIndex(
    ({ ball }, level) => pointsFor(ball.limbs.length + partnerLimbs(tree, level) + 1) > keptPoints(space),
  );
  return tooLong < 0 ? tree.terms : tree.leafTerms * 2 ** tooLong;
}

/** Returns the series for ranges of so many terms, with each power transformed once for all its joins. */
function withSpectra<Series extends Tree>(space: Workspace, series: Series, terms: number): Series {
  const mostPoints = keptPoints(space);
  const powers = powersWithin(series, terms).map(({ ball }, level) => {
    const factor = prepareFactor(space, ball, partnerLimbs(series, level), mostPoints);
    if (factor.spectrum) finishSpectrum(space, factor.spectrum);
    return factor;
  });
  return { ...series, powers };
}

/**
 * Returns how many terms a thread takes at a time. Short pieces keep the memory low, and long ones need fewer messages.
 */
function pieceTermsFor(space: Workspace, { terms, bits, termBits, leafTerms }: Tree): number {
  if (bits < THRESHOLDS.parallelBits) return Math.max(leafTerms, Math.ceil(terms / 2));
  // A checkpoint can follow each batch, so a longer run gets more of them: 2, and twice as many for each tenfold size.
  const doublings = Math.floor(Math.log10(bits / THRESHOLDS.shortPiecesBits)) + 1;
  let pieces = batchSize(space) * 2 * 2 ** Math.max(0, Math.min(3, doublings));
  while ((terms / pieces) * termBits > mostPieceBits(space)) pieces *= 2;
  return Math.max(leafTerms, Math.ceil(terms / pieces));
}

const keyOf = (from: number, to: number): string => `${from}-${to}.`;

/** Returns the ranges whose blocks a ledger holds from an earlier run. */
function keptRanges(ledger: Ledger): TermRange[] {
  return ledger.keys().flatMap((key) => {
    const [, from, to] = /^(\d+)-(\d+)\.$/.exec(key) ?? [];
    return from === undefined ? [] : [[Number(from), Number(to)] as const];
  });
}

/** Returns the block of all the terms. `onLeading` hears how many of the first terms are summed. */
export function sumTree<Series extends Tree>(
  space: Workspace,
  splitting: Splitting<Series>,
  series: Series,
  ledger: Ledger,
  onLeading?: (terms: number) => void,
): Block {
  const { arena, memory } = space;
  const counter = {
    done: new Int32Array(new SharedArrayBuffer(4)),
    unit: WHOLE / treeCost(series.terms, series),
  };
  const tick = (): void => ledger.progress(Math.min(1, Atomics.load(counter.done, 0) / WHOLE));
  const pieceTerms = pieceTermsFor(space, series);
  // A leaf that is too long for a thread of its own stays with the leader.
  const batchTerms =
    Math.min(series.terms, pieceTerms) * series.termBits > 2 * mostPieceBits(space)
      ? 0
      : pieceTerms * batchSize(space);
  const kept = keptRanges(ledger);
  const finished = new Map<string, Detached<Block>>();

  // An earlier run may have had more threads, and so shorter pieces.
  const piecesOf = (from: number, to: number): TermRange[] => {
    const within = kept.filter(([start, end]) => from <= start && end <= to);
    if (within.some(([start, end]) => end - start === to - from)) return [];
    if (to - from <= (within.length > 0 ? series.leafTerms : pieceTerms)) return [[from, to]];
    return [...piecesOf(from, middleOf(from, to)), ...piecesOf(middleOf(from, to), to)];
  };
  let batchEnd = 0;
  const sumBatch = (tree: Series, from: number, to: number): void => {
    const pieces = piecesOf(from, to);
    const input = { series: { ...tree, powers: powersWithin(tree, pieceTerms) }, counter };
    const outputs = runTasks(
      space,
      subtreeTask(splitting),
      input,
      pieces,
      tick,
      series.bits >= THRESHOLDS.parallelBits,
    );
    pieces.forEach((piece, i) => finished.set(keyOf(...piece), outputs[i]));
    batchEnd = to;
  };
  const spectraTerms = Math.max(batchTerms, 2 * termsWithSpectra(space, series));
  // The spectra are given up before a range's own join, which may need the whole stack.
  const halvesOf = (tree: Series, from: number, middle: number, to: number): readonly [Block, Block] =>
    memory.stackFrame(() => {
      const inner =
        tree === series && to - from <= spectraTerms ? withSpectra(space, series, to - middle) : tree;
      if (from >= batchEnd && to - from <= batchTerms && to - from > pieceTerms) sumBatch(inner, from, to);
      return [sumOf(inner, from, middle), sumOf(inner, middle, to)];
    });
  const sumOf = (tree: Series, from: number, to: number): Block => {
    const key = keyOf(from, to);
    const recalled = ledger.recall(key);
    if (recalled) {
      Atomics.add(counter.done, 0, counter.unit * treeCost(to - from, series));
      return recalled.balls;
    }
    const detached = finished.get(key);
    finished.delete(key);
    const block = detached
      ? arena.adopt(detached)
      : sumNode(space, splitting, { series: tree, counter }, from, to, (middle) =>
          halvesOf(tree, from, middle, to),
        );
    if (detached && to < series.terms) onLeading?.(to);
    tick();
    const middle = middleOf(from, to);
    ledger.keep(key, { balls: block, numbers: [] }, [keyOf(from, middle), keyOf(middle, to)]);
    return block;
  };
  return sumOf(series, 0, series.terms);
}
