// Buchberger's algorithm as in a textbook: no matrices, no primes, no criteria. It is the rival of F4.

function cancelling(polynomial, monomial, coefficient) {
  const { ring } = polynomial;
  return polynomial.times(ring.term(ring.table.quotient(monomial, polynomial.leadingMonomial), coefficient));
}

export function remainder(polynomial, basis) {
  const { ring } = polynomial;
  let result = ring.zero;
  for (let rest = polynomial; !rest.isZero;) {
    const [monomial, coefficient] = [rest.leadingMonomial, rest.coefficients[0]];
    const divisor = basis.find(({ leadingMonomial }) => ring.table.divides(leadingMonomial, monomial));
    const step = divisor ? cancelling(divisor, monomial, coefficient) : ring.term(monomial, coefficient);
    if (!divisor) result = result.plus(step);
    rest = rest.minus(step);
  }
  return result;
}

export function buchberger({ table, field }, generators) {
  const basis = [];
  const pairs = [];
  const add = (polynomial) => {
    const element = remainder(polynomial, basis).monic();
    if (element.isZero) return;
    for (const other of basis) {
      if (table.component(other.leadingMonomial) !== table.component(element.leadingMonomial)) continue;
      pairs.push({ other, element, lcm: table.lcm(other.leadingMonomial, element.leadingMonomial) });
    }
    basis.push(element);
  };
  generators.forEach(add);
  while (pairs.length > 0) {
    const { other, element, lcm } = pairs.sort((a, b) => table.compare(b.lcm, a.lcm)).pop();
    add(cancelling(other, lcm, field.one).minus(cancelling(element, lcm, field.one)));
  }
  const minimal = basis.filter(
    (f) => !basis.some((g) => g !== f && table.divides(g.leadingMonomial, f.leadingMonomial)),
  );
  return minimal
    .map((f) =>
      remainder(
        f,
        minimal.filter((g) => g !== f),
      ),
    )
    .sort((f, g) => table.compare(f.leadingMonomial, g.leadingMonomial));
}
