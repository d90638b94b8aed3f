import { type Chunk, type JournalUpdate, readChunk, writeChunk } from "./chunks";
import { groupBy } from "./lists";

export const ROOT_SCOPE = "j";

const SAVE_INTERVAL_MS = 2000;

/** The scope of the steps inside the step with this key. It extends the name of the outer scope. */
export function innerScope(scope: string, key: string): string {
  return `${scope}-${key.slice(0, 12)}`;
}

interface Unsaved {
  readonly scope: string;
  readonly key: string;
  readonly pack: () => unknown;
}

/**
 * The finished steps of a computation. A step waits in memory until the next save, so one that is
 * superseded sooner, because the step around it has finished, never costs a byte.
 */
export class Journal {
  private readonly records = new Map<string, unknown>();
  private readonly savedScopes = new Set<string>();
  private readonly unsaved: Unsaved[] = [];
  private dropped: string[] = [];
  private lastSave = Date.now();
  readonly damagedChunks: number;

  constructor(
    chunks: Iterable<Chunk>,
    private readonly store: (update: JournalUpdate) => void,
    private readonly saveInterval: number = SAVE_INTERVAL_MS,
  ) {
    const damaged: string[] = [];
    for (const chunk of chunks) {
      const entries = readChunk(chunk);
      if (!entries) damaged.push(chunk.name);
      else this.savedScopes.add(chunk.name.slice(0, chunk.name.indexOf("_")));
      for (const [key, record] of entries ?? []) this.records.set(key, record);
    }
    this.damagedChunks = damaged.length;
    // At once, for the work that replaces a damaged chunk may be stored under the same name.
    if (damaged.length > 0) store({ added: [], dropped: damaged });
  }

  /** What an earlier run recorded for a step. */
  recall(scope: string, key: string): unknown {
    const record = this.records.get(key);
    // A crash between storing a step and deleting its parts leaves the parts behind.
    if (record !== undefined) this.drop(innerScope(scope, key));
    return record;
  }

  record(scope: string, key: string, pack: () => unknown): void {
    this.drop(innerScope(scope, key));
    this.unsaved.push({ scope, key, pack });
    this.saveIfDue();
  }

  saveIfDue(): void {
    if (Date.now() - this.lastSave >= this.saveInterval) this.save();
  }

  save(): void {
    const added = [...groupBy(this.unsaved.splice(0), ({ scope }) => scope)].map(([scope, steps]) => {
      this.savedScopes.add(scope);
      return writeChunk(
        scope,
        steps.map(({ key, pack }) => [key, pack()]),
      );
    });
    if (added.length + this.dropped.length > 0) this.store({ added, dropped: this.dropped });
    this.dropped = [];
    this.lastSave = Date.now();
  }

  private drop(scope: string): void {
    while (this.unsaved.at(-1)?.scope.startsWith(scope)) this.unsaved.pop();
    const superseded = [...this.savedScopes].filter((saved) => saved.startsWith(scope));
    for (const saved of superseded) this.savedScopes.delete(saved);
    if (superseded.length > 0) this.dropped.push(scope);
  }
}
