// This is the entry of the kernel: the inner loops of the arithmetic, in AssemblyScript, compiled to WebAssembly SIMD.
export { writeDecimals } from './decimal-leaf';
export { capacityOf, chooseLength, longestLength } from './lengths';
export { setScratchBuffer } from './offsets';
export { buildPlan, planOf } from './plan';
export { ratioLeaf } from './ratio-leaf';
export { multiplyParts, multiplyShort } from './short-product';
export { sineDenominator, sineLeaf } from './sine-leaf';
export { convolveRows, joinSegments, stripsIn, stripsOut } from './stages';
export { addWords, copyWords, negateWords, passParts, shiftWords, subtractWords, zeroWords } from './words';
