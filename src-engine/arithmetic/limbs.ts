// Large integers as runs of small signed digits, the least significant first. Sums of their products need no allocation.

/** As in `kernel/merging.ts`. A limb is below 2 to this power in absolute value. */
export const LIMB_BITS = 22;
const BASE = 2 ** LIMB_BITS;
const PAIR_BITS = BigInt(2 * LIMB_BITS);

/** How many limbs hold every integer up to this absolute value. */
export function limbCount(bound: bigint): number {
  return Math.ceil(bound.toString(2).length / LIMB_BITS);
}

export function toLimbs(values: readonly bigint[], width: number): Int32Array {
  const limbs = new Int32Array(values.length * width);
  values.forEach((value, index) => {
    const sign = value < 0n ? -1 : 1;
    for (let i = 0, rest = sign < 0 ? -value : value; i < width; i += 2, rest >>= PAIR_BITS) {
      const pair = Number(BigInt.asUintN(2 * LIMB_BITS, rest));
      limbs[index * width + i] = sign * (pair & (BASE - 1));
      if (i + 1 < width) limbs[index * width + i + 1] = sign * Math.floor(pair / BASE);
    }
  });
  return limbs;
}

export function fromLimbs(limbs: Int32Array, start: number, width: number): bigint {
  let value: bigint | undefined;
  for (let i = (width - 1) & ~1; i >= 0; i -= 2) {
    const pair = limbs[start + i] + (i + 1 < width ? BASE * limbs[start + i + 1] : 0);
    if (value !== undefined) value = (value << PAIR_BITS) + BigInt(pair);
    else if (pair !== 0) value = BigInt(pair);
  }
  return value ?? 0n;
}
