import { seededIntegers } from "../arithmetic/integers";
import { withRoomFor } from "../arithmetic/words";
import { LimitError } from "../runtime/errors";
import type { MonomialOrder } from "./order";

/** An index into a table. Indices depend on the history of a run, so nothing may be ordered by them. */
export type Monomial = number;

/** A monomial among many variables: each variable that occurs, in ascending order, followed by its exponent. */
export type Powers = readonly number[];

export const ONE: Monomial = 0;

/** Two degrees up to this bound add without overflow, and no exponent exceeds the degree. */
const MAX_DEGREE = 2 ** 30 - 1;
const MAX_TABLE_WORDS = 2 ** 28;
const MASK_THRESHOLDS = [1, 2, 3, 5, 8, 12, 20, 32];
const FIRST_CAPACITY = 64;

/**
 * The monomials of one ring or free module, each stored once. A monomial's vector is its exponents and
 * then its component, which is 0 in the ring and counts from 1 in a module. Hash and degree are linear in
 * the vector, so a product is found without being written out.
 */
export class MonomialTable {
  readonly variableCount: number;
  readonly stride: number;
  size = 0;
  /** The vectors, one after another. This and the arrays below are replaced as the table grows. */
  vectors: Int32Array;
  degrees: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** If a divides b, each bit of a's mask is set in b's. */
  masks: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** A number for each monomial that an algorithm may use for a moment, and must leave at 0. */
  marks: Int32Array = new Int32Array(FIRST_CAPACITY);
  private hashes: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The vector read as the digits of a number. While all entries are below the radix, it is unique. */
  private signatures = new Float64Array(FIRST_CAPACITY);
  private readonly radix: number;
  private largestEntry = 0;
  /** Whether the order is by degree, and then reverse lexicographic. */
  readonly isByDegree: boolean;
  /** Open addressing. An entry is a monomial plus 1, or 0 where the slot is free. */
  private slots = new Int32Array(4 * FIRST_CAPACITY);
  private readonly hashFactors: Int32Array;
  private readonly scratch: Int32Array;

  constructor(
    readonly weights: readonly number[],
    readonly order: MonomialOrder,
    /** The degrees of the basis vectors of a module. */
    readonly shifts: readonly number[],
  ) {
    this.variableCount = weights.length;
    this.stride = weights.length + 1;
    this.isByDegree =
      order.blocks.length === 1 && shifts.length === 0 && weights.every((weight) => weight > 0);
    this.radix = Math.floor(2 ** (52 / (shifts.length > 0 ? this.stride : Math.max(1, this.variableCount))));
    this.vectors = new Int32Array(FIRST_CAPACITY * this.stride);
    this.scratch = new Int32Array(this.stride);
    const random = seededIntegers(0);
    this.hashFactors = this.scratch.map(() => Math.imul(random(), random() | 1));
    this.intern(this.scratch);
  }

  intern(vector: ArrayLike<number>): Monomial {
    const { stride, slots, vectors } = this;
    let hash = 0;
    for (let i = 0; i < stride; i++) hash = (hash + Math.imul(vector[i], this.hashFactors[i])) | 0;
    const wrap = slots.length - 1;
    probing: for (let slot = (hash ^ (hash >>> 15)) & wrap; ; slot = (slot + 1) & wrap) {
      const found = slots[slot] - 1;
      if (found < 0) return this.insert(vector, hash, slot);
      if (this.hashes[found] !== hash) continue;
      for (let i = 0; i < stride; i++) if (vectors[found * stride + i] !== vector[i]) continue probing;
      return found;
    }
  }

  product(a: Monomial, b: Monomial): Monomial {
    const { stride, slots, vectors, hashes } = this;
    const hash = (hashes[a] + hashes[b]) | 0;
    const wrap = slots.length - 1;
    const aStart = a * stride;
    const bStart = b * stride;
    probing: for (let slot = (hash ^ (hash >>> 15)) & wrap; ; slot = (slot + 1) & wrap) {
      const found = slots[slot] - 1;
      if (found < 0) {
        for (let i = 0; i < stride; i++) this.scratch[i] = vectors[aStart + i] + vectors[bStart + i];
        return this.insert(this.scratch, hash, slot);
      }
      if (hashes[found] !== hash) continue;
      const start = found * stride;
      for (let i = 0; i < stride; i++) {
        if (vectors[start + i] !== ((vectors[aStart + i] + vectors[bStart + i]) | 0)) continue probing;
      }
      return found;
    }
  }

  /** The inner loop of F4. Where no exponent can carry, a product is recognised by its signature alone. */
  products(
    multiplier: Monomial,
    monomials: Int32Array,
    products: Int32Array = new Int32Array(monomials.length),
  ): Int32Array {
    let largest = 0;
    for (let i = 0; i < this.stride; i++) largest = Math.max(largest, this.exponent(multiplier, i));
    for (let i = 0; i < monomials.length; i++) {
      if (largest + this.largestEntry < this.radix) i = this.findProducts(multiplier, monomials, products, i);
      if (i < monomials.length) products[i] = this.product(multiplier, monomials[i]);
    }
    return products;
  }

  /** Fills in products from `start` on, and returns the index of the first that is not in the table. */
  private findProducts(
    multiplier: Monomial,
    monomials: Int32Array,
    products: Int32Array,
    start: number,
  ): number {
    const { slots, hashes, signatures } = this;
    const wrap = slots.length - 1;
    const multiplierHash = hashes[multiplier];
    const multiplierSignature = signatures[multiplier];
    for (let i = start; i < monomials.length; i++) {
      const hash = (multiplierHash + hashes[monomials[i]]) | 0;
      const signature = multiplierSignature + signatures[monomials[i]];
      for (let slot = (hash ^ (hash >>> 15)) & wrap; ; slot = (slot + 1) & wrap) {
        const found = slots[slot] - 1;
        if (found < 0) return i;
        if (signatures[found] !== signature) continue;
        products[i] = found;
        break;
      }
    }
    return monomials.length;
  }

  /** The monomial with a multiplier in place of one factor of a variable. */
  exchanged(monomial: Monomial, variable: number, multiplier: Monomial): Monomial {
    const { stride, vectors, scratch } = this;
    for (let i = 0; i < stride; i++)
      scratch[i] = vectors[monomial * stride + i] + vectors[multiplier * stride + i];
    scratch[variable]--;
    return this.intern(scratch);
  }

  quotient(multiple: Monomial, divisor: Monomial): Monomial {
    const { stride, vectors, scratch } = this;
    for (let i = 0; i < stride; i++)
      scratch[i] = vectors[multiple * stride + i] - vectors[divisor * stride + i];
    return this.intern(scratch);
  }

  lcm(a: Monomial, b: Monomial): Monomial {
    const { stride, vectors, scratch } = this;
    for (let i = 0; i < stride; i++) scratch[i] = Math.max(vectors[a * stride + i], vectors[b * stride + i]);
    return this.intern(scratch);
  }

  divides(divisor: Monomial, multiple: Monomial): boolean {
    if ((this.masks[divisor] & ~this.masks[multiple]) !== 0) return false;
    const { stride, vectors, variableCount } = this;
    for (let i = 0; i < variableCount; i++) {
      if (vectors[divisor * stride + i] > vectors[multiple * stride + i]) return false;
    }
    return this.component(divisor) === this.component(multiple);
  }

  /** Positive if a is the larger in the order. */
  compare(a: Monomial, b: Monomial): number {
    if (a === b) return 0;
    // The signature has the last variable as its leading digit, so it gives the reverse lexicographic order.
    if (this.isByDegree && this.largestEntry < this.radix)
      return this.degrees[a] - this.degrees[b] || this.signatures[b] - this.signatures[a];
    const { vectors, weights, stride } = this;
    const { blocks, position } = this.order;
    const aStart = a * stride;
    const bStart = b * stride;
    for (let block = 0, first = 0; ; first += blocks[block++]) {
      if (block === position) {
        const gap = this.component(b) - this.component(a);
        if (gap !== 0) return gap;
      }
      let degreeGap = 0;
      let lastGap = 0;
      for (let i = first; i < first + blocks[block]; i++) {
        const gap = vectors[aStart + i] - vectors[bStart + i];
        degreeGap += weights[i] * gap;
        if (gap !== 0) lastGap = gap;
      }
      if (degreeGap !== 0) return degreeGap;
      // A variable of weight 0 stands alone in its block, and is compared by its exponent.
      if (lastGap !== 0) return blocks[block] === 1 ? lastGap : -lastGap;
    }
  }

  sortDescending(monomials: readonly Monomial[]): Int32Array {
    return new Int32Array([...monomials].sort((a, b) => this.compare(b, a)));
  }

  exponent(monomial: Monomial, variable: number): number {
    return this.vectors[monomial * this.stride + variable];
  }

  component(monomial: Monomial): number {
    return this.exponent(monomial, this.variableCount);
  }

  /** A copy, which the caller may change and intern. */
  vector(monomial: Monomial): Int32Array {
    return this.vectors.slice(monomial * this.stride, (monomial + 1) * this.stride);
  }

  weigh(weights: readonly number[], monomial: Monomial): number {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i] * this.exponent(monomial, i);
    return total;
  }

  powers(monomial: Monomial): Powers {
    const powers: number[] = [];
    for (let i = 0; i < this.variableCount; i++)
      if (this.exponent(monomial, i) > 0) powers.push(i, this.exponent(monomial, i));
    return powers;
  }

  /** The variable with the index `variableCount` stands for the component. */
  withExponent(monomial: Monomial, variable: number, exponent: number): Monomial {
    const { stride, vectors, scratch } = this;
    for (let i = 0; i < stride; i++) scratch[i] = vectors[monomial * stride + i];
    scratch[variable] = exponent;
    return this.intern(scratch);
  }

  /** The mask of the exponents that begin at `start`. */
  maskOf(exponents: ArrayLike<number>, start: number): number {
    const { variableCount } = this;
    const bitsEach = Math.min(MASK_THRESHOLDS.length, Math.max(1, Math.floor(32 / variableCount)));
    let mask = 0;
    for (let i = 0; i < variableCount; i++) {
      for (let bit = 0; bit < bitsEach && exponents[start + i] >= MASK_THRESHOLDS[bit]; bit++) {
        mask |= 1 << (i * bitsEach + bit);
      }
    }
    return mask;
  }

  private insert(vector: ArrayLike<number>, hash: number, slot: number): Monomial {
    const { variableCount, stride } = this;
    let degree = vector[variableCount] > 0 ? this.shifts[vector[variableCount] - 1] : 0;
    for (let i = 0; i < variableCount; i++) degree += this.weights[i] * vector[i];
    if (degree > MAX_DEGREE) throw new LimitError(`a degree has grown past the limit of ${MAX_DEGREE}`);
    const monomial = this.size++;
    let signature = 0;
    for (let i = stride - 1; i >= 0; i--) {
      this.vectors[monomial * stride + i] = vector[i];
      this.largestEntry = Math.max(this.largestEntry, vector[i]);
      signature = signature * this.radix + vector[i];
    }
    this.signatures[monomial] = signature;
    this.hashes[monomial] = hash;
    this.degrees[monomial] = degree;
    this.masks[monomial] = this.maskOf(this.vectors, monomial * stride);
    this.slots[slot] = monomial + 1;
    if (this.size === this.hashes.length) this.grow();
    return monomial;
  }

  private grow(): void {
    const capacity = 2 * this.size;
    if (capacity * Math.max(4, this.stride) > 2 * MAX_TABLE_WORDS) {
      throw new LimitError(`one ring has come to hold ${this.size} monomials, which is the limit`);
    }
    this.vectors = withRoomFor(this.vectors, capacity * this.stride);
    this.degrees = withRoomFor(this.degrees, capacity);
    this.masks = withRoomFor(this.masks, capacity);
    this.marks = withRoomFor(this.marks, capacity);
    this.hashes = withRoomFor(this.hashes, capacity);
    const { signatures } = this;
    this.signatures = new Float64Array(capacity);
    this.signatures.set(signatures);
    this.slots = new Int32Array(4 * capacity);
    const wrap = this.slots.length - 1;
    for (let monomial = 0; monomial < this.size; monomial++) {
      const hash = this.hashes[monomial];
      let slot = (hash ^ (hash >>> 15)) & wrap;
      while (this.slots[slot] !== 0) slot = (slot + 1) & wrap;
      this.slots[slot] = monomial + 1;
    }
  }
}
