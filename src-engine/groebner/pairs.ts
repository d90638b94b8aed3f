import { withRoomFor } from "../arithmetic/words";
import type { Monomial, MonomialTable } from "../polynomials/monomials";
import type { Polynomial } from "../polynomials/polynomial";
import type { Context } from "../runtime/context";
import { groupBy } from "../runtime/lists";
import type { Multiple } from "./macaulay-matrix";

export interface Pair {
  readonly first: Polynomial;
  readonly second: Polynomial;
  readonly lcm: Monomial;
}

interface Partner {
  readonly partner: Polynomial;
  /** The exponents of lcm(old, new) / new. */
  readonly cofactor: Int32Array;
  readonly isCoprime: boolean;
}

/** A growing basis and those of its critical pairs that the criteria of Gebauer and Möller leave. */
export class PairSet {
  /** The elements whose leading monomials no later element divides. */
  basis: Polynomial[] = [];
  private pairs: Pair[] = [];
  /** Room for the cofactors of one update. */
  private cofactors: Int32Array = new Int32Array(0);

  constructor(
    private readonly context: Context,
    private readonly table: MonomialTable,
    private readonly maxDegree: number,
  ) {}

  get size(): number {
    return this.pairs.length;
  }

  get lowestDegree(): number {
    return this.pairs.reduce((lowest, { lcm }) => Math.min(lowest, this.table.degrees[lcm]), Infinity);
  }

  take(degree: number): Pair[] {
    const { degrees } = this.table;
    const taken = this.pairs.filter(({ lcm }) => degrees[lcm] === degree);
    this.pairs = this.pairs.filter(({ lcm }) => degrees[lcm] !== degree);
    return taken;
  }

  /** Returns the minimal generators of the quotient of the earlier leading monomials by the new one. */
  add(element: Polynomial): Int32Array[] {
    const { table } = this;
    const lead = element.leadingMonomial;
    this.context.spend((this.basis.length * table.stride) / 64 + this.pairs.length / 16);
    this.pairs = this.pairs.filter(
      ({ first, second, lcm }) =>
        !table.divides(lead, lcm) ||
        this.hasLcm(first.leadingMonomial, lead, lcm) ||
        this.hasLcm(second.leadingMonomial, lead, lcm),
    );
    const partners = this.partnersOf(lead);
    for (const { partner: first } of partners.filter(({ isCoprime }) => !isCoprime)) {
      const lcm = table.lcm(first.leadingMonomial, lead);
      if (table.degrees[lcm] <= this.maxDegree) this.pairs.push({ first, second: element, lcm });
    }
    this.basis = this.basis.filter(({ leadingMonomial }) => !table.divides(lead, leadingMonomial));
    this.basis.push(element);
    return partners.map(({ cofactor }) => cofactor);
  }

  private hasLcm(a: Monomial, b: Monomial, lcm: Monomial): boolean {
    const { table } = this;
    for (let i = 0; i < table.variableCount; i++) {
      if (Math.max(table.exponent(a, i), table.exponent(b, i)) !== table.exponent(lcm, i)) return false;
    }
    return true;
  }

  /** One partner for each minimal lcm: a coprime one if there is one, since then no pair is needed. */
  private partnersOf(lead: Monomial): Partner[] {
    const { basis } = this;
    const { vectors, stride, variableCount: count } = this.table;
    const cofactors = (this.cofactors = withRoomFor(this.cofactors, basis.length * count));
    const component = vectors[lead * stride + count];
    const supports = new Int32Array(basis.length);
    // Each key holds the degree of a cofactor, whether it is not coprime, and its index, so they sort as numbers.
    const keys: number[] = [];
    for (let index = 0; index < basis.length; index++) {
      const start = basis[index].leadingMonomial * stride;
      if (vectors[start + count] !== component) continue;
      let size = 0;
      // Buchberger's criterion rests on commuting products, which a module does not have.
      let shared = component;
      for (let i = 0; i < count; i++) {
        const common = Math.min(vectors[start + i], vectors[lead * stride + i]);
        const cofactor = vectors[start + i] - common;
        cofactors[index * count + i] = cofactor;
        size += cofactor;
        shared |= common;
        if (cofactor > 0) supports[index] |= 1 << i;
      }
      keys.push((2 * size + Number(shared !== 0)) * basis.length + index);
    }
    const minimal: (Partner & { support: number })[] = [];
    candidates: for (const key of new Float64Array(keys).sort()) {
      const index = key % basis.length;
      dividing: for (const { support, cofactor } of minimal) {
        if ((support & ~supports[index]) !== 0) continue;
        for (let i = 0; i < count; i++) if (cofactor[i] > cofactors[index * count + i]) continue dividing;
        continue candidates;
      }
      minimal.push({
        partner: basis[index],
        cofactor: cofactors.slice(index * count, (index + 1) * count),
        isCoprime: Math.floor(key / basis.length) % 2 === 0,
        support: supports[index],
      });
    }
    return minimal;
  }
}

/** The two halves of each pair as rows of a matrix. Of those with one leading monomial, one is the pivot. */
export function halvesOf(pairs: readonly Pair[]): { pivots: Multiple[]; rows: Multiple[] } {
  const pivots: Multiple[] = [];
  const rows: Multiple[] = [];
  for (const [leading, group] of groupBy(pairs, ({ lcm }) => lcm)) {
    const [pivot, ...others] = new Set(group.flatMap(({ first, second }) => [first, second]));
    pivots.push({ polynomial: pivot, leading });
    for (const polynomial of others) rows.push({ polynomial, leading });
  }
  return { pivots, rows };
}
