// Sums of sparse polynomials with integer coefficients, merged through a heap as Johnson multiplies them, so that memory
// is read in order. A term is a key and a run of limbs; see `limbs.ts`. The memory holds:
//   heap   for each summand, its next key and its address, the least key on top
//   sums   a 64-bit accumulator for each limb of the term in hand

import { allocate } from "./memory";

const LIMB_BITS: i64 = 22;
const ENTRY_BYTES: usize = 16;
const END: i64 = i64.MAX_VALUE;

/** The terms from `key` to `end`, with their keys shifted, times a factor and perhaps a digit of their keys. */
@unmanaged
class Summand {
  shift: i64 = 0;
  key: usize = 0;
  end: usize = 0;
  limbs: usize = 0;
  stride: usize = 0;
  width: usize = 0;
  factor: usize = 0;
  factorWidth: usize = 0;
  /** The position of the digit in bits, or -1. */
  digit: i32 = 0;
}

let heap: usize = 0;
let summandCount: usize = 0;
let sums: usize = 0;
let sumWidth: usize = 0;
let mask: i64 = 0;
let divisor: i64 = 1;
let steps: f64 = 0;

/** Starts a sum, which is to be divided by a number. Returns false when the memory is exhausted. */
export function beginSum(summands: usize, width: usize, largestDigit: i32, exactDivisor: i32): bool {
  const entries: usize = 2 * summands + 3;
  heap = allocate(<f64>entries * <f64>ENTRY_BYTES + <f64>(8 * width));
  if (!heap) return false;
  for (let i: usize = 0; i < entries; i++) store<i64>(heap + i * ENTRY_BYTES, END);
  sums = heap + entries * ENTRY_BYTES;
  memory.fill(sums, 0, 8 * width);
  sumWidth = width;
  summandCount = 0;
  mask = largestDigit;
  divisor = exactDivisor;
  return true;
}

/** Takes the summands by ascending first key. Returns false when the memory is exhausted. */
export function addSummand(
  keys: usize,
  length: usize,
  limbs: usize,
  stride: usize,
  width: usize,
  factor: usize,
  factorWidth: usize,
  shift: f64,
  digit: i32,
): bool {
  const address = allocate(<f64>offsetof<Summand>());
  if (!address) return false;
  const summand = changetype<Summand>(address);
  summand.shift = <i64>shift;
  summand.key = keys;
  summand.end = keys + 8 * length;
  summand.limbs = limbs;
  summand.stride = stride;
  summand.width = width;
  summand.factor = factor;
  summand.factorWidth = factorWidth;
  summand.digit = digit;
  const entry = heap + ENTRY_BYTES * summandCount++;
  store<i64>(entry, <i64>load<f64>(keys) + summand.shift);
  store<usize>(entry, address, 8);
  return true;
}

/** Adds the next term of the summand on top to the sums, and lets the summand sink to its place. */
function takeTop(): void {
  const address = load<usize>(heap, 8);
  const summand = changetype<Summand>(address);
  const multiple = summand.digit < 0 ? 1 : ((<i64>load<f64>(summand.key)) >> summand.digit) & mask;
  const limbs = summand.limbs;
  const width = summand.width;
  for (let j: usize = 0; multiple > 0 && j < summand.factorWidth; j++) {
    const scale = multiple * <i64>load<i32>(summand.factor + 4 * j);
    for (let i: usize = 0, at = sums + 8 * j; i < width; i++, at += 8)
      store<i64>(at, load<i64>(at) + scale * <i64>load<i32>(limbs + 4 * i));
  }
  summand.limbs += 4 * summand.stride;
  summand.key += 8;
  const key = summand.key < summand.end ? <i64>load<f64>(summand.key) + summand.shift : END;
  const base = heap;
  let place: usize = 0;
  for (;;) {
    let child: usize = 2 * place + ENTRY_BYTES;
    child += select<usize>(ENTRY_BYTES, 0, load<i64>(base + child, 16) < load<i64>(base + child));
    if (load<i64>(base + child) >= key) break;
    v128.store(base + place, v128.load(base + child));
    place = child;
  }
  store<i64>(base + place, key);
  store<usize>(base + place, address, 8);
}

/** Writes the sums as limbs, divided by the divisor, and clears them. Returns false if they are zero. */
function writeLimbs(limbs: usize): bool {
  let rest: i64 = 0;
  let any: i64 = 0;
  for (let i: usize = 0; i < sumWidth; i++) {
    const sum = load<i64>(sums + 8 * i) + rest;
    rest = (sum + (1 << (LIMB_BITS - 1))) >> LIMB_BITS;
    const limb = sum - (rest << LIMB_BITS);
    any |= limb;
    store<i32>(limbs + 4 * i, <i32>limb);
    store<i64>(sums + 8 * i, 0);
  }
  for (let i = sumWidth; divisor != 1 && i > 0; i--) {
    const value = (rest << LIMB_BITS) + <i64>load<i32>(limbs + 4 * i - 4);
    // Below 2^53, this is exact and quicker than a division of integers.
    const quotient = <i64>(<f64>value / <f64>divisor);
    rest = value - quotient * divisor;
    store<i32>(limbs + 4 * i - 4, <i32>quotient);
  }
  // The sum has outgrown its limbs, or the division has left a remainder.
  if (rest != 0) unreachable();
  return any != 0;
}

/** Writes the next nonzero terms, and returns their number. It is below `most` only at the end. */
export function mergeTerms(keys: usize, limbs: usize, most: usize): usize {
  let count: usize = 0;
  steps = 0;
  for (let key = load<i64>(heap); key < END && count < most; key = load<i64>(heap)) {
    for (; load<i64>(heap) == key; steps += 1) takeTop();
    if (writeLimbs(limbs + 4 * sumWidth * count)) store<f64>(keys + 8 * count++, <f64>key);
  }
  return count;
}

/** The terms of summands that the last merge has read. */
export function termsRead(): f64 {
  return steps;
}
