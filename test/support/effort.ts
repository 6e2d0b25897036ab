/** `npm test` takes a sample of the long sweeps. `npm run test:thorough` takes them whole. */
const isThorough = process.env.TANPI_THOROUGH === '1';

/** Every case, or one in so many from `offset` on. */
export const sampled = (cases, stride, offset = 0) =>
  isThorough ? cases : cases.filter((_, i) => i % stride === offset % stride);

/** So many runs of a property, or a quarter of them. */
export const sampledRuns = (count) => (isThorough ? count : Math.ceil(count / 4));

/** The options of a test that takes seconds, which `npm test` leaves to `npm run test:thorough`. */
export const SLOW = isThorough ? {} : { skip: true };
