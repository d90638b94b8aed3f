/** The bytes of 32-bit integers, little-endian as on every machine that runs WebAssembly engines. */
export function wordsToBytes(words: Int32Array): Uint8Array {
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
}

/** Copies, since the bytes need not be aligned. */
export function bytesToWords(bytes: Uint8Array): Int32Array {
  return new Int32Array(new Uint8Array(bytes).buffer);
}

/** The array if it has the length, else a longer copy, filled up with zeros. */
export function withRoomFor(words: Int32Array, length: number): Int32Array {
  if (words.length >= length) return words;
  const grown = new Int32Array(Math.max(length, 2 * words.length));
  grown.set(words);
  return grown;
}

/** Much faster than `Array.from`, which iterates. */
export function wordsToNumbers(words: Int32Array): number[] {
  const numbers = new Array<number>(words.length);
  for (let i = 0; i < words.length; i++) numbers[i] = words[i];
  return numbers;
}

export function concatenated(parts: readonly Int32Array[]): Int32Array {
  const whole = new Int32Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

const LARGEST_BLOCK = 2 ** 20;

/** Hands out stretches of memory that it keeps. Touching fresh memory costs more than filling a matrix does. */
export class WordArena {
  private readonly blocks: Int32Array[] = [];
  private block = 0;
  private used = 0;

  /** Not cleared. */
  take(length: number): Int32Array {
    for (; ; this.block++, this.used = 0) {
      const size = Math.max(length, Math.min(LARGEST_BLOCK, 256 * 2 ** this.block));
      const words = (this.blocks[this.block] ??= new Int32Array(size));
      if (this.used + length <= words.length) return words.subarray(this.used, (this.used += length));
    }
  }

  /** All that was taken may now be overwritten. */
  reset(): void {
    this.block = this.used = 0;
  }
}
