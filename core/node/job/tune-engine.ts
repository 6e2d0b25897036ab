// This file sets V8's flags for a long run.
import { setFlagsFromString } from 'node:v8';

/** Changed flags void Node's cached code, so that later threads start slowly. Below this that costs more than it gains. */
const FEWEST_DIGITS = 300_000;

/**
 * Sets V8 up for a long run, for the code that is compiled from now on. Only the command and the app may: flags
 * hold for the whole process, and a library's process is someone else's.
 */
export function tuneEngine(digits: number): void {
  if (digits < FEWEST_DIGITS) return;
  // The time goes to WebAssembly. Inlining the code around it takes the compiler longer than it saves.
  setFlagsFromString('--no-turbo-inlining');
  if (!process.versions.v8.startsWith('11.3.')) return;
  // By default Node 20 optimizes code that is only warm, and its compiler takes a core from the threads.
  setFlagsFromString('--interrupt-budget=400000');
  // Later versions have fused multiply-add by default.
  if (process.arch === 'x64') setFlagsFromString('--experimental-wasm-relaxed-simd');
}
