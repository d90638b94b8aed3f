import type { Multidegree } from "./grading";

interface Entry<V> {
  readonly key: Multidegree;
  value: V;
  /** The next entry with the same hash. */
  readonly next?: Entry<V>;
}

function hashOf(key: Multidegree): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[i], 0x9e3779b1);
  return hash >>> 2;
}

/** A search looks up millions of multidegrees, which is too many to write as strings. */
export class MultidegreeMap<V> {
  private readonly entries = new Map<number, Entry<V>>();

  get(key: Multidegree): V | undefined {
    return this.find(key)?.value;
  }

  set(key: Multidegree, value: V): void {
    const entry = this.find(key);
    if (entry) entry.value = value;
    else this.entries.set(hashOf(key), { key, value, next: this.entries.get(hashOf(key)) });
  }

  private find(key: Multidegree): Entry<V> | undefined {
    for (let entry = this.entries.get(hashOf(key)); entry; entry = entry.next) {
      let i = 0;
      while (i < key.length && entry.key[i] === key[i]) i++;
      if (i === key.length) return entry;
    }
    return undefined;
  }
}
