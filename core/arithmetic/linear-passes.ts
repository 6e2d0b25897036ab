// This file copies, adds, subtracts and shifts naturals by the kernel's loops, wherever their limbs are.
import type { LinearPass } from './kernel/kernel';
import { inKernelMemory } from './memory/memory';
import { LIMB_BITS, type Natural } from './natural';
import { THRESHOLDS } from './thresholds';
import type { Workspace } from './workspace';

/** Limbs outside the kernel's memory are copied in by chunks of 32 kB, which stay in the cache. */
const CHUNK_LIMBS = 8192;

/**
 * Runs a pass over as many limbs as `source` has, and returns its carry. Only a pass that `updates` reads the target.
 */
function runPass(
  { memory }: Workspace,
  pass: LinearPass,
  target: Natural,
  source: Natural,
  updates: boolean,
): number {
  if (inKernelMemory(target) && inKernelMemory(source))
    return pass(target.byteOffset, source.byteOffset, source.byteLength, 0);
  let carry = 0;
  for (let at = 0; at < source.length; at += CHUNK_LIMBS) {
    const from = source.subarray(at, at + CHUNK_LIMBS);
    const into = target.subarray(at, at + from.length);
    carry = memory.stackFrame(() =>
      memory.write(into, (address) => {
        if (updates && !inKernelMemory(into)) memory.view(address, into.length).set(into);
        return pass(address, memory.addressOf(from), from.byteLength, carry);
      }),
    );
  }
  return carry;
}

/**
 * Copies the source to the target if `sign` is 0, or else adds or subtracts it. Idle threads take parts of a long one.
 * Returns the places into which a carry or a borrow has still to go.
 */
function runInParts(space: Workspace, sign: -1 | 0 | 1, target: Natural, source: Natural): number[] {
  const { kernel, memory, pool } = space;
  const { length } = source;
  const isLong = length >= 4 * THRESHOLDS.partLimbs;
  if (!(isLong && pool.idle > 0 && inKernelMemory(target) && inKernelMemory(source))) {
    const pass = sign === 0 ? kernel.copyWords : sign > 0 ? kernel.addWords : kernel.subtractWords;
    return runPass(space, pass, target, source, sign !== 0) ? [length] : [];
  }
  const partLimbs = Math.max(THRESHOLDS.partLimbs, Math.ceil(length / (4 * pool.size)));
  const parts = Math.ceil(length / partLimbs);
  return memory.stackFrame(() => {
    const carries = memory.allocateOnStack(4 * parts);
    const addresses = [target.byteOffset, source.byteOffset] as const;
    pool.runStage('passParts', parts, sign, ...addresses, source.byteLength, 4 * partLimbs, carries);
    return [...memory.view(carries, parts)].flatMap((carry, part) =>
      carry ? [Math.min(length, (part + 1) * partLimbs)] : [],
    );
  });
}

const from = (limbs: Natural, offset: number): Natural => (offset === 0 ? limbs : limbs.subarray(offset));

/** Sets `target` to source · 2^(32·offset). The source must fit. */
export function place(space: Workspace, target: Natural, source: Natural, offset: number): Natural {
  const { memory } = space;
  const end = offset + source.length;
  if (offset > 0) memory.zero(target.subarray(0, offset));
  if (end === target.length - 1) target[end] = 0;
  else if (end < target.length) memory.zero(target.subarray(end));
  // An engine's own copy is slow into or out of shared memory, unless both sides have the same alignment.
  const aligned = ((target.byteOffset + 4 * offset - source.byteOffset) & 4) === 0;
  if (inKernelMemory(target) === inKernelMemory(source) ? !inKernelMemory(target) : aligned)
    target.set(source, offset);
  else runInParts(space, 0, from(target, offset), source);
  return target;
}

export function copyOf(space: Workspace, value: Natural): Natural {
  return place(space, space.arena.allocate(value.length), value, 0);
}

/** Adds addend · 2^(32·offset) to the target, modulo the target's length. The addend must fit. */
export function addInto(space: Workspace, target: Natural, addend: Natural, offset: number): void {
  for (const end of runInParts(space, 1, from(target, offset), addend)) {
    let carries = true;
    for (let at = offset + end; carries && at < target.length; at++)
      carries = ++target[at] === 2 ** LIMB_BITS;
  }
}

/** Subtracts subtrahend · 2^(32·offset) from the target, modulo the target's length. The subtrahend must fit. */
export function subtractFrom(space: Workspace, target: Natural, subtrahend: Natural, offset: number): void {
  for (const end of runInParts(space, -1, from(target, offset), subtrahend)) {
    let borrows = true;
    for (let at = offset + end; borrows && at < target.length; at++) borrows = target[at]-- === 0;
  }
}

/** Makes a number in two's complement its absolute value, and says whether it was negative. */
export function takeSign(space: Workspace, value: Natural): boolean {
  const negative = value[value.length - 1] >= 2 ** 31;
  if (negative) runPass(space, space.kernel.negateWords, value, value, false);
  return negative;
}

/** Returns value · 2^bits for 0 < bits < 32. The result has one more limb. */
export function shiftLeft(space: Workspace, value: Natural, bits: number): Natural {
  const shifted = space.arena.allocate(value.length + 1);
  const shift: LinearPass = (target, source, bytes, carry) =>
    space.kernel.shiftWords(target, source, bytes, carry, bits);
  shifted[value.length] = runPass(space, shift, shifted, value, false);
  return shifted;
}
