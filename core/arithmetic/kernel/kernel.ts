// This file loads the kernel and declares its exports, which assembly/ describes. Addresses and sizes are in bytes.
import { FUSED_KERNEL, PLAIN_KERNEL } from './binary.generated';
import { scratchBufferOf } from './memory-map';

/** A stage is work that threads can share. Its first two parameters are the range of its shares to do. */
export interface Stages {
  stripsIn(
    from: number,
    to: number,
    plan: number,
    spectrum: number,
    bits: number,
    re: number,
    reSize: number,
    im: number,
    imSize: number,
  ): void;
  convolveRows(from: number, to: number, plan: number, a: number, b: number, transformB: number): void;
  stripsOut(
    from: number,
    to: number,
    plan: number,
    spectrum: number,
    bits: number,
    out: number,
    imOut: number,
    first: number,
    last: number,
  ): void;
  multiplyParts(
    from: number,
    to: number,
    out: number,
    tails: number,
    partBytes: number,
    long: number,
    longBytes: number,
    short: number,
    shortBytes: number,
  ): void;
  passParts(
    from: number,
    to: number,
    sign: number,
    target: number,
    source: number,
    bytes: number,
    partBytes: number,
    carries: number,
  ): void;
}

/** A linear pass takes a carry and returns one. */
export type LinearPass = (target: number, source: number, bytes: number, carry: number) => number;

export interface Kernel extends Stages {
  setScratchBuffer(address: number): void;
  chooseLength(short: number, long: number, span: number, mostPoints: number, bitsHeldBack: number): number;
  longestLength(mostPoints: number, bitsHeldBack: number): number;
  capacityOf(length: number, bitsHeldBack: number): number;
  buildPlan(length: number): void;
  planOf(length: number): number;
  joinSegments(
    plan: number,
    spectrum: number,
    bits: number,
    out: number,
    first: number,
    last: number,
  ): number;
  multiplyShort(out: number, a: number, aBytes: number, b: number, bBytes: number): void;
  zeroWords(target: number, bytes: number): void;
  copyWords: LinearPass;
  addWords: LinearPass;
  subtractWords: LinearPass;
  negateWords: LinearPass;
  shiftWords(target: number, source: number, bytes: number, carry: number, bits: number): number;
  ratioLeaf(ratio: number, from: number, to: number): number;
  sineLeaf(
    p: number,
    q: number,
    pairs: number,
    bytes: number,
    fraction: number,
    powers: number,
    from: number,
    count: number,
  ): void;
  sineDenominator(out: number, from: number, count: number): number;
  writeDecimals(out: number, count: number, limbs: number, bytes: number): void;
}

/** Returns the build with fused multiply-add where the engine has relaxed SIMD, and else the plain one. */
export function compileKernel(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(FUSED_KERNEL);
  } catch {
    return new WebAssembly.Module(PLAIN_KERNEL);
  }
}

const BUILDING = -1;
const BUILT = 1;

export function instantiateKernel(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  thread: number,
): Kernel {
  // The first thread to need a plan builds it for all.
  const buildOnce = (length: number, address: number): void => {
    const state = new Int32Array(memory.buffer, address, 1);
    if (Atomics.compareExchange(state, 0, 0, BUILDING) !== 0) return void Atomics.wait(state, 0, BUILDING);
    kernel.buildPlan(length);
    Atomics.store(state, 0, BUILT);
    Atomics.notify(state, 0);
  };
  const env = { memory, 'Math.sin': Math.sin, 'Math.cos': Math.cos, 'Math.atan': Math.atan };
  const kernel = new WebAssembly.Instance(module, { env, plan: { buildOnce } }).exports as unknown as Kernel;
  kernel.setScratchBuffer(scratchBufferOf(thread));
  return kernel;
}
