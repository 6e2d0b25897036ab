import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addInto, copyOf, subtractFrom } from '../../../core/arithmetic/linear-passes';
import { naturalToBigInt } from '../../../core/arithmetic/natural';
import { runs } from '../../support/balls';
import { createSpace, withThresholds } from '../../support/spaces';

// The second thread is never started, so it counts as idle, and this one does all the parts.
const space = createSpace({ threads: 2, stackBytes: 2 ** 20 });

test('a sum or a difference in parts carries through all of them', () => {
  const limb = fc.constantFrom(0, 0, 0, 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32 - 1, 2 ** 32 - 1);
  const limbs = (count) =>
    fc.array(limb, { minLength: count, maxLength: count }).map((values) => Uint32Array.from(values));
  fc.assert(
    fc.property(limbs(24), limbs(19), fc.nat(5), fc.boolean(), (a, b, offset, adds) =>
      withThresholds({ partLimbs: 2 }, () => {
        const target = copyOf(space, copyOf(space, a));
        (adds ? addInto : subtractFrom)(space, target, copyOf(space, b), offset);
        const change = naturalToBigInt(b) << BigInt(32 * offset);
        expect(naturalToBigInt(target)).toBe(
          BigInt.asUintN(32 * 24, naturalToBigInt(a) + (adds ? change : -change)),
        );
      }),
    ),
    runs(400),
  );
});
