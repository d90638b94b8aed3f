import { useSyncExternalStore } from "react";

/** An immutable value that is replaced as a whole, and that components can follow. */
export class Observable<T> {
  private readonly listeners = new Set<() => void>();

  constructor(public value: T) {}

  set(value: T): void {
    this.value = value;
    for (const listener of this.listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };
}

export function useValue<T>(observable: Observable<T>): T {
  return useSyncExternalStore(observable.subscribe, () => observable.value);
}

export function withEntries<V>(
  map: ReadonlyMap<string, V>,
  entries: Iterable<readonly [string, V | undefined]>,
): Map<string, V> {
  const changed = new Map(map);
  for (const [key, value] of entries) {
    if (value === undefined) changed.delete(key);
    else changed.set(key, value);
  }
  return changed;
}
