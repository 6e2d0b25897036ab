/* Prints pi to so many digits, on so many threads, by FLINT. With no arguments it describes the library. */
#include <stdio.h>
#include <stdlib.h>

#include <flint/arb.h>

int main(int argc, char **argv) {
  if (argc < 3) {
#if FLINT_HAVE_FFT_SMALL
    printf("FLINT %s, with its own transform\n", FLINT_VERSION);
#else
    printf("FLINT %s, built without its own transform: it multiplies with GMP\n", FLINT_VERSION);
#endif
    return 0;
  }
  slong digits = atol(argv[1]);
  flint_set_num_threads(atoi(argv[2]));
  arb_t pi;
  arb_init(pi);
  arb_const_pi(pi, digits * 3.3219280948873626 + 32);
  puts(arb_get_str(pi, digits, ARB_STR_NO_RADIUS));
  return 0;
}
