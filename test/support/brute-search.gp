\\ Brute force that shares nothing with the search: no sieve, no pruning, and PARI's own factoring and kernels.
gaussianPrime(p) = my(v = qfbsolve(Qfb(1, 0, 1), p)); v[1] + I * v[2];
multiplicity(z, g) = my(n = 0); while(denominator([real(z / g), imag(z / g)]) == 1, z /= g; n++); n;
oddPrimes(b) = select(p -> p > 2, factor(numerator(b)^2 + denominator(b)^2)[, 1]~);

\\ The formula that needs all of these cotangents, as [measure, [[a, b], ...]], or 0.
formulaOf(bs) = {
  my(gs = apply(gaussianPrime, Set(concat(apply(oddPrimes, bs)))), zs = [numerator(b) + I * denominator(b) | b <- bs]);
  my(kernel = matker(matrix(#gs + 1, #bs, i, j, if(i <= #gs, multiplicity(zs[j], gs[i]) - multiplicity(zs[j], conj(gs[i]))))));
  if(#kernel != 1 || vecprod(kernel[, 1]) == 0, return(0));
  my(a = kernel[, 1] / content(kernel[, 1]), turns = round(sum(j = 1, #bs, a[j] * atan(1 / bs[j])) / (Pi / 4)));
  if(turns == 0, 0, [sum(j = 1, #bs, log(10) / log(bs[j])), vector(#bs, j, [Str(a[j] / turns), Str(bs[j])])]);
}

ranked(found, best) = my(v = vecsort(Set(found), 1)); [f[2] | f <- v[1..min(best, #v)]];

bruteSearch(terms, allowed, maxArgument, best) = {
  my(smooth = 2 * vecprod(allowed), found = List());
  my(xs = [x | x <- [2..maxArgument], Mod(smooth, x^2 + 1)^64 == 0], primesOf = apply(oddPrimes, xs));
  forsubset([#allowed, terms - 1], s,
    my(set = vecextract(allowed, Vec(s)), pool = [xs[i] | i <- [1..#xs], #setminus(primesOf[i], set) == 0]);
    if(#pool >= terms, forsubset([#pool, terms], t, my(f = formulaOf(vecextract(pool, Vec(t)))); if(f, listput(found, f)))));
  ranked(Vec(found), best);
}

bruteSolve(bs, best) = {
  my(found = List());
  forsubset(#bs, t, if(#t, my(f = formulaOf(vecextract(bs, Vec(t)))); if(f, listput(found, f))));
  ranked(Vec(found), best);
}
