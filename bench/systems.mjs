const indices = (count) => Array.from({ length: count }, (_, i) => i);
const LARGEST_PRIME_FIELD = "GF(2147483647)";

function groebnerProblem(title, field, count, ideal) {
  return {
    title,
    field,
    variety: { variables: indices(count).map((i) => `x${i}`) },
    compute: { task: "groebner", ideal },
  };
}

export function cyclic(n, field = LARGEST_PRIME_FIELD) {
  const product = (start, length) =>
    indices(length)
      .map((i) => `x${(start + i) % n}`)
      .join("*");
  const sums = indices(n - 1).map((k) =>
    indices(n)
      .map((start) => product(start, k + 1))
      .join(" + "),
  );
  return groebnerProblem(`cyclic ${n}`, field, n, [...sums, `${product(0, n)} - 1`]);
}

/** In n + 1 variables. */
export function katsura(n, field = LARGEST_PRIME_FIELD) {
  const signed = indices(2 * n + 1).map((i) => i - n);
  const x = (i) => `x${Math.abs(i)}`;
  const quadrics = indices(n).map(
    (m) =>
      `${signed
        .filter((l) => Math.abs(m - l) <= n)
        .map((l) => `${x(l)}*${x(m - l)}`)
        .join(" + ")} - x${m}`,
  );
  return groebnerProblem(`Katsura ${n}`, field, n + 1, [`${signed.map(x).join(" + ")} - 1`, ...quadrics]);
}

/** The joint covariants of binary forms of the given degrees, as the kernel of a derivation. */
export function covariants(degrees, bounds = {}) {
  const forms = degrees.map((degree, k) => indices(degree + 1).map((i) => `${"abcdefgh"[k]}${i}`));
  return {
    title: `covariants of degrees ${degrees.join(", ")}`,
    field: "QQ",
    variety: { variables: forms.flat() },
    group: { type: "additive", derivation: forms.flatMap((names) => ["0", ...names.slice(0, -1)]) },
    compute: { task: "invariants", ...bounds },
  };
}
