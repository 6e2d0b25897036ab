/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/** coefficient · arctan(argument) */
export interface Term {
  readonly coefficient: Rational;
  readonly argument: Rational;
}
