import type { Context } from "../runtime/context";
import { LimitError } from "../runtime/errors";
import { sum } from "../runtime/lists";
import { carry, LARGEST_LIMB, limbCount } from "./limbs";
import { withRoomFor } from "./words";

const STEPS_PER_WORK_UNIT = 16;
const TERMS_BETWEEN_CHARGES = 2 ** 12;

/** Integers under ascending keys. The limbs of each take `stride` places, of which only `width` can be nonzero. */
export interface PackedTerms {
  readonly keys: Float64Array;
  readonly limbs: Int32Array;
  readonly stride: number;
  readonly width: number;
}

/** The terms with their keys shifted, times a number that is given by its limbs. */
export interface Summand {
  readonly terms: PackedTerms;
  readonly shift: number;
  readonly factor: Int32Array;
  /** Unless 0, each term is also multiplied by the digit of its key at this place, which is a power of 2. */
  readonly place: number;
}

/** The summands by their next keys, the least on top. A key of Infinity marks one that is used up. */
class Heap {
  readonly keys: Float64Array;
  readonly summands: Int32Array;

  constructor(firstKeys: readonly number[]) {
    this.summands = Int32Array.from(firstKeys.keys()).sort((a, b) => firstKeys[a] - firstKeys[b]);
    this.keys = new Float64Array(2 * firstKeys.length + 2).fill(Infinity);
    this.summands.forEach((summand, place) => (this.keys[place] = firstKeys[summand]));
  }

  raiseTop(key: number): void {
    const { keys, summands } = this;
    const top = summands[0];
    let place = 0;
    for (;;) {
      let child = 2 * place + 1;
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[place] = keys[child];
      summands[place] = summands[child];
      place = child;
    }
    keys[place] = key;
    summands[place] = top;
  }
}

/** The number of limbs that the sum needs. */
function strideOfSum(summands: readonly Summand[], mask: number): number {
  const products = sum(summands.map(({ factor, place }) => factor.length * (place > 0 ? mask : 1)));
  if (products * LARGEST_LIMB ** 2 > 2 ** 52)
    throw new LimitError("a product of polynomials has too many terms");
  return (
    summands.reduce((most, { terms, factor }) => Math.max(most, terms.width + factor.length), 0) +
    limbCount(BigInt(products))
  );
}

function usedWidth(limbs: Int32Array, count: number, stride: number): number {
  for (let width = stride; width > 1; width--)
    for (let term = 0; term < count; term++) if (limbs[term * stride + width - 1] !== 0) return width;
  return 1;
}

/**
 * Merges the summands through a heap, as Johnson multiplies sparse polynomials, so that memory is read in order. The mask
 * is the largest digit of a key.
 */
export function packedSum(context: Context, all: readonly Summand[], mask: number): PackedTerms {
  const summands = all.filter(({ terms }) => terms.keys.length > 0);
  const stride = strideOfSum(summands, mask);
  const heap = new Heap(summands.map(({ terms, shift }) => terms.keys[0] + shift));
  const positions = new Int32Array(summands.length);
  const sums = new Float64Array(stride);
  const keys: number[] = [];
  let limbs: Int32Array = new Int32Array(stride * (summands.at(0)?.terms.keys.length ?? 0));
  let steps = 0;
  for (let key = heap.keys[0]; key < Infinity; key = heap.keys[0]) {
    for (; heap.keys[0] === key; steps++) {
      const index = heap.summands[0];
      const { terms, shift, factor, place } = summands[index];
      const { keys: own, limbs: source, width } = terms;
      const position = positions[index]++;
      const multiple = place > 0 ? (own[position] / place) & mask : 1;
      for (let j = 0, start = position * terms.stride; multiple > 0 && j < factor.length; j++) {
        const scale = multiple * factor[j];
        for (let i = 0; i < width; i++) sums[i + j] += scale * source[start + i];
      }
      heap.raiseTop(position + 1 < own.length ? own[position + 1] + shift : Infinity);
    }
    limbs = withRoomFor(limbs, (keys.length + 1) * stride);
    if (carry(sums, limbs, keys.length * stride)) keys.push(key);
    if (steps < TERMS_BETWEEN_CHARGES) continue;
    context.spend(steps / STEPS_PER_WORK_UNIT);
    steps = 0;
  }
  context.spend(steps / STEPS_PER_WORK_UNIT);
  return { keys: new Float64Array(keys), limbs, stride, width: usedWidth(limbs, keys.length, stride) };
}
