export function absolute(a: bigint): bigint {
  return a < 0n ? -a : a;
}

const LEADING_BITS = 48;
const LARGE = 1n << 64n;

/** Lehmer's algorithm: the leading bits decide many steps of Euclid's at once, in ordinary numbers. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  if (a < b) [a, b] = [b, a];
  for (let size = b >= LARGE ? bitSize(a) : 0; b >= LARGE;) {
    const shift = BigInt(size - LEADING_BITS);
    let x = Number(a >> shift);
    let y = Number(b >> shift);
    if (x < 2 ** (LEADING_BITS - 8)) {
      size -= x === 0 ? LEADING_BITS : LEADING_BITS - Math.ceil(Math.log2(x + 1));
      continue;
    }
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}

/** The number of binary digits, rounded up to a multiple of 4. */
export function bitSize(a: bigint): number {
  return 4 * absolute(a).toString(16).length;
}

/** The residue of least absolute value. */
export function balancedResidue(a: bigint, modulus: bigint): bigint {
  const residue = ((a % modulus) + modulus) % modulus;
  return 2n * residue > modulus ? residue - modulus : residue;
}

/** Divides out the greatest common divisor. */
export function primitivePart(values: readonly bigint[]): bigint[] {
  let content = 0n;
  for (const value of values) {
    if (content === 0n || value % content !== 0n) content = gcd(value, content);
    if (content === 1n) break;
  }
  return values.map((value) => (content > 1n ? value / content : value));
}

/** Below 2^31, trial division is quicker than loading a library. */
export function isPrime(candidate: number): boolean {
  if (candidate % 2 === 0) return candidate === 2;
  for (let divisor = 3; divisor * divisor <= candidate; divisor += 2)
    if (candidate % divisor === 0) return false;
  return candidate > 1;
}

/** A fixed sequence of well-mixed 32-bit integers (a mixed counter), so that runs repeat. */
export function seededIntegers(seed: number): () => number {
  let counter = Math.imul(seed + 1, 0x2545f491);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    const first = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
    return (second ^ (second >>> 16)) >>> 0;
  };
}
