\\ Størmer's search as one would write it in PARI/GP: the peer of the benchmark. It returns the best measure.
search(terms, maxPrime, maxArgument) = {
  my(ps = [p | p <- primes([5, maxPrime]), p % 4 == 1], rest = vectorsmall(maxArgument, x, (x^2 + 1) >> (x % 2)), best = oo);
  foreach(ps, p, my(r = lift(sqrt(Mod(-1, p))));
    foreach([r, p - r], first, forstep(x = first, maxArgument, p, rest[x] /= p^valuation(rest[x], p))));
  my(xs = List()); forstep(x = maxArgument, 2, -1, if(rest[x] == 1, listput(xs, x)));
  my(rows = [[valuation(x^2 + 1, p) * if(x % p < p / 2, 1, -1) | p <- ps] | x <- Vec(xs)], measures = [log(10) / log(x) | x <- Vec(xs)]);
  forsubset([#ps, terms - 1], s,
    my(pool = [i | i <- [1..#xs], normlp(vecextract(rows[i], Vec(s)), 1) == normlp(rows[i], 1)]);
    if(#pool >= terms, forsubset([#pool, terms], t,
      my(measure = sum(j = 1, terms, measures[pool[t[j]]]));
      if(measure < best,
        my(kernel = matker(matrix(terms - 1, terms, i, j, rows[pool[t[j]]][s[i]]), 1));
        if(#kernel == 1 && vecprod(kernel[, 1]) && abs(sum(j = 1, terms, kernel[j, 1] * atan(1 / xs[pool[t[j]]]))) > 1e-9,
          best = measure)))));
  best;
}
