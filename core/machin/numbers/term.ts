/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/** coefficient · arctan(argument) */
export interface Term {
  readonly coefficient: Rational;
  readonly argument: Rational;
  /** The argument's digits as they were typed, where those were not in lowest terms. */
  readonly typed?: { readonly num: bigint; readonly den: bigint };
}
