// This file has the loop that the fast tangent method and the rational method share. Each keeps tan θ at full
// precision, and doubles the digits by adding to θ angles whose tangents are cheap.
//
// Those angles depend on α alone. So θ starts from a rough value of C, and C is summed in full at the end.
import { type Ball, midpoint, ONE, widen, ZERO } from '../arithmetic/ball';
import { multiply } from '../arithmetic/ball-product';
import { type Bound, NONE } from '../arithmetic/bound';
import { divide } from '../arithmetic/newton';
import { add, scale, subtract } from '../arithmetic/ball-sum';
import { withoutCounting } from '../arithmetic/work';
import type { Workspace } from '../arithmetic/workspace';
import type { Term } from '../formula/numbers/term';
import { type LedgerEntry, type Ledger, NO_LEDGER, remember, section, subrange } from '../series/ledger';
import { type Constants, sizeOf, sumTerms, tangentOfSum } from './constants';
import { alphaCost, stepsCost, sumCost } from './cost';
import { type Observer, OPENING_BITS } from './observer';
import { correctionSize, improve, type Iterate } from './residual';

/** This hears of a step: a way to get the new θ, a bound on its distance from π/4, and the series terms that its move has summed. */
export type OnStep = (theta: () => Ball, error: Bound, terms: number) => void;

/** A move adds one angle to θ and updates tan θ at full precision. It may hold several steps of the iteration. */
export interface Move {
  readonly next: Iterate;
  /** If the angle is 1/B, this is B, and `next.theta` leaves the angle out. It is added once the steps are over. */
  readonly denominator?: Ball;
  /** It summed so many terms of a series at full precision. */
  readonly terms: number;
}

export interface Doubling {
  readonly method: 'fast' | 'rational';
  readonly phase: 'tangents' | 'series';
  /** Returns how many bits will be known after the next move. */
  goal(known: number, bits: number): number;
  move(space: Workspace, current: Iterate, known: number, bits: number, onStep: OnStep, ledger: Ledger): Move;
  /** Returns a start other than θ = C, which needs C in full. */
  start?(constants: Constants, ledger: Ledger): Iterate;
}

interface State extends Iterate {
  /** θ holds the midpoint of this ball in the place of C. It is undefined where θ holds C itself. */
  readonly roughC: Ball | undefined;
  /** θ leaves out 1/B for each of these, which would make it as long as π from the first steps on. */
  readonly denominators: readonly Ball[];
  readonly step: number;
  readonly terms: number;
  /** Each term of the first series gained so many bits. */
  readonly rate: number;
}

type StepObserver = Pick<Observer, 'approximation'>;

type Ledgers = Readonly<Record<'alpha' | 'c' | 'start' | 'steps' | 'loop', Ledger>>;

function keepState(ledger: Ledger, { theta, tangent, roughC, denominators, step, terms, rate }: State): void {
  const balls = [theta, tangent.re, tangent.im, ...denominators, ...(roughC ? [roughC] : [])];
  ledger.keep('', { balls, numbers: [tangent.error, step, terms, rate, denominators.length] });
}

function recallState(ledger: Ledger): State | undefined {
  const entry = ledger.recall('');
  if (!entry) return undefined;
  const [theta, re, im, ...rest] = entry.balls;
  // A checkpoint of format 1 or 2 has no denominators, nor their count.
  const [error, step, terms, rate, count = 0] = entry.numbers;
  return {
    theta,
    tangent: { re, im, error },
    roughC: rest[count],
    denominators: rest.slice(0, count),
    step,
    terms,
    rate,
  };
}

/** Returns θ with the unit fractions that it leaves out. They are added as fractions, so they take one division. */
function withFractions(space: Workspace, theta: Ball, denominators: readonly Ball[], bits: number): Ball {
  if (denominators.length === 0) return theta;
  return space.arena.scope(() => {
    let [sum, product] = [ZERO, ONE];
    for (const b of denominators)
      [sum, product] = [add(space, multiply(space, sum, b), product), multiply(space, product, b)];
    return add(space, theta, divide(space, sum, product, bits));
  });
}

/** Returns a ball that holds four times the iterate, as far as the stand-in for C allows. */
function shownValue(space: Workspace, theta: Ball, { roughC, denominators }: State): Ball {
  return scale(
    space,
    widen(withFractions(space, theta, denominators, OPENING_BITS), roughC?.radius ?? NONE),
    2,
  );
}

/** From so many known bits, one bare step of (33) is enough, since it leaves an error of 2h². */
const isLast = (known: number, bits: number): boolean => 2 * known - 1 >= bits;

/** Makes one move, and tells the observer of each step in it. */
function moveOn(
  space: Workspace,
  method: Doubling,
  state: State,
  known: number,
  bits: number,
  observer: StepObserver,
  ledger: Ledger,
): State {
  let { step } = state;
  const onStep: OnStep = (theta, error, terms) => {
    const value = (): Ball => shownValue(space, theta(), state);
    // π is 4θ, which adds 2 to the logarithm of the error.
    observer.approximation({ step: ++step, terms: state.terms + terms, error: error + 2, value });
  };
  const { next, denominator, terms } = method.move(space, state, known, bits, onStep, ledger);
  const denominators = denominator ? [...state.denominators, denominator] : state.denominators;
  return {
    ...state,
    ...next,
    denominators,
    step,
    terms: state.terms + terms,
    rate: state.rate || (bits - known) / terms,
  };
}

/** Takes the first steps at a low precision, so that digits can be shown before α is known in full. */
function showFirstSteps(space: Workspace, method: Doubling, first: State, observer: StepObserver): void {
  for (let state = first; ;) {
    const known = -correctionSize(space, state.tangent);
    if (isLast(known, OPENING_BITS)) {
      const next = improve(space, state, OPENING_BITS);
      const value = (): Ball => shownValue(space, next, state);
      return observer.approximation({
        step: state.step + 1,
        terms: state.terms,
        error: next.radius + 2,
        value,
      });
    }
    state = moveOn(space, method, state, known, OPENING_BITS, observer, NO_LEDGER);
    // A move to 64 bits or more gives enough digits to see.
    if (method.goal(known, OPENING_BITS) >= 64) return;
  }
}

/**
 * Runs the loop. The entry's balls are π/4, still with the rough C in it, and that rough C. Its numbers are the last
 * step, the terms summed and the rate.
 */
function takeSteps(
  space: Workspace,
  method: Doubling,
  start: () => State,
  bits: number,
  observer: Observer,
  ledger: Ledger,
): LedgerEntry {
  const { arena } = space;
  const mark = arena.mark();
  const recalled = recallState(ledger);
  let state = recalled ?? arena.scope(start);
  if (!recalled) keepState(ledger, state);
  observer.phase(method.phase);
  const costFrom = (known: number): number => stepsCost(method.method, known, bits);
  for (let known; !isLast((known = -correctionSize(space, state.tangent)), bits);) {
    const part = section(ledger, 'move', -costFrom(known), -costFrom(method.goal(known, bits)));
    state = arena.keepOnly(mark, moveOn(space, method, state, known, bits, observer, part));
    part.progress(1);
    keepState(ledger, state);
  }
  const { roughC, denominators, step, terms, rate } = state;
  return {
    balls: [
      withFractions(space, improve(space, state, bits), denominators, bits),
      ...(roughC ? [roughC] : []),
    ],
    numbers: [step + 1, terms, rate],
  };
}

/** Returns the start θ = C, with C and α to a low precision. */
function roughStart(space: Workspace, terms: readonly Term[], bits: number): State {
  const roughC = sumTerms(space, terms, bits, NO_LEDGER).sum;
  return {
    theta: midpoint(roughC),
    tangent: tangentOfSum(space, terms, bits),
    roughC,
    denominators: [],
    step: 0,
    terms: 0,
    rate: 0,
  };
}

/** Divides the progress among α, C and the steps by their estimated costs. C comes last, but for a start that needs it. */
function ledgersFor(
  method: Doubling,
  terms: readonly Term[],
  known: number,
  bits: number,
  ledger: Ledger,
): Ledgers {
  const sizes = terms.map(sizeOf);
  const alphaEnd = alphaCost(sizes, bits);
  const c = sumCost(sizes, bits);
  const total = alphaEnd + c + stepsCost(method.method, known, bits);
  const cStart = method.start ? alphaEnd : total - c;
  const stepsEnd = (method.start ? total : total - c) / total;
  return {
    // These two lie inside the loop's section, so that its first state replaces them.
    alpha: section(ledger, 'steps/loop/alpha', 0, alphaEnd / total),
    start: section(ledger, 'steps/loop/start', (alphaEnd + c) / total, 1),
    c: section(ledger, 'c', cStart / total, (cStart + c) / total),
    steps: section(ledger, 'steps', stepsEnd, stepsEnd),
    // The loop reports minus the cost that is still to come, so it counts up to the end of the steps.
    loop: section(subrange(ledger, stepsEnd, stepsEnd + 1 / total), 'steps/loop', 0, 1),
  };
}

/** Returns a ball that holds π. */
export function doubleDigits(
  space: Workspace,
  method: Doubling,
  terms: readonly Term[],
  bits: number,
  observer: Observer,
  ledger: Ledger,
): Ball {
  observer.phase('alpha');
  const rough = roughStart(space, terms, Math.min(bits, OPENING_BITS));
  // A run with another start does not go on from these first steps, so they all count as its first.
  const opening: StepObserver = method.start
    ? { approximation: (reached) => observer.approximation({ ...reached, step: 1, terms: 0 }) }
    : observer;
  if (bits > OPENING_BITS) withoutCounting(space, () => showFirstSteps(space, method, rough, opening));

  const ledgers = ledgersFor(method, terms, -correctionSize(space, rough.tangent), bits, ledger);
  const sumC = (): Ball => {
    observer.phase('c');
    return sumTerms(space, terms, bits, ledgers.c).sum;
  };
  const start = (): State => {
    const alpha = bits > OPENING_BITS ? tangentOfSum(space, terms, bits, ledgers.alpha) : rough.tangent;
    if (!method.start) return { ...rough, tangent: alpha };
    const c = sumC();
    observer.phase(method.phase);
    return { ...rough, ...method.start({ c, alpha }, ledgers.start), roughC: undefined };
  };
  const { balls, numbers } = remember(space, ledgers.steps, () =>
    takeSteps(space, method, start, bits, observer, ledgers.loop),
  );

  const [theta, roughC] = balls;
  const [step, seriesTerms, rate] = numbers;
  // A run that resumes here has shown only the digits of its first steps.
  if (roughC) withoutCounting(space, () => observer.enclosure(scale(space, widen(theta, roughC.radius), 2)));
  const quarterPi = roughC ? add(space, theta, subtract(space, sumC(), midpoint(roughC))) : theta;
  const pi = scale(space, quarterPi, 2);
  if (rate > 0) observer.bitsPerTerm(rate);
  observer.approximation({ step, terms: seriesTerms, error: pi.radius, value: () => pi });
  return pi;
}
