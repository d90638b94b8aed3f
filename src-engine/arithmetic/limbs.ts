// Large integers as runs of small signed digits, the least significant first. Sums of their products stay exact in
// floating point, and need no allocation.

const LIMB_BITS = 17;
const BASE = 2 ** LIMB_BITS;
/** So many limbs make an exact number. */
const GROUP = 3;
const GROUP_BITS = BigInt(GROUP * LIMB_BITS);

/** No limb is larger in absolute value. */
export const LARGEST_LIMB = BASE / 2;

export const LARGEST_DIVISOR = 2 ** 30;

/** How many limbs hold every integer up to this absolute value. */
export function limbCount(bound: bigint): number {
  return Math.ceil((bound.toString(2).length + 2) / LIMB_BITS);
}

/** Writes the integer whose digits are these sums, and clears them. False if it is zero. */
export function carry(sums: Float64Array, limbs: Int32Array, start: number): boolean {
  let rest = 0;
  let any = 0;
  for (let i = 0; i < sums.length; i++) {
    const sum = sums[i] + rest;
    rest = Math.floor(sum / BASE + 0.5);
    any |= limbs[start + i] = sum - rest * BASE;
    sums[i] = 0;
  }
  if (rest !== 0) throw new Error("An integer has outgrown its limbs");
  return any !== 0;
}

export function toLimbs(values: readonly bigint[], width: number): Int32Array {
  const limbs = new Int32Array(values.length * width);
  const sums = new Float64Array(width);
  values.forEach((value, index) => {
    const sign = value < 0n ? -1 : 1;
    for (let i = 0, rest = sign < 0 ? -value : value; rest > 0n; i += GROUP, rest >>= GROUP_BITS)
      sums[i] = sign * Number(BigInt.asUintN(GROUP * LIMB_BITS, rest));
    carry(sums, limbs, index * width);
  });
  return limbs;
}

export function fromLimbs(limbs: Int32Array, start: number, width: number): bigint {
  let value: bigint | undefined;
  for (let low = width - 1 - ((width - 1) % GROUP); low >= 0; low -= GROUP) {
    let group = 0;
    for (let i = Math.min(width, low + GROUP) - 1; i >= low; i--) group = group * BASE + limbs[start + i];
    value = value ? (value << GROUP_BITS) + BigInt(group) : BigInt(group);
  }
  return value ?? 0n;
}

/** Divides each of the integers, in place, by a number that divides them all. */
export function divideLimbs(limbs: Int32Array, stride: number, count: number, divisor: number): void {
  const quotient = new Float64Array(stride);
  for (let start = 0; start < count * stride; start += stride) {
    let rest = 0;
    for (let i = stride - 1; i >= 0; i--) {
      const value = rest * BASE + limbs[start + i];
      quotient[i] = Math.trunc(value / divisor);
      rest = value - quotient[i] * divisor;
    }
    if (rest !== 0) throw new Error("A division that should be exact is not");
    carry(quotient, limbs, start);
  }
}
