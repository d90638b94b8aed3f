import { type Chunk, mergeUpdates } from "../../src-engine/runtime/chunks";
import { Database, type Records } from "./database";
import { asStored, dependents, type Item, type Items, lineage, type Outcome, type Run } from "./model";
import { Observable, withEntries } from "./observable";
import { Saver } from "./saver";

export type Outcomes = Partial<Record<Outcome["slot"], Outcome>>;

export function latestOf(outcomes: Outcomes | undefined): Outcome | undefined {
  return outcomes?.partial ?? outcomes?.finished;
}

function byId<T extends { id: string }>(records: readonly T[]): [string, T][] {
  return records.map((record) => [record.id, record]);
}

function withOutcome(outcomes: Outcomes, outcome: Outcome): Outcomes {
  return outcome.slot === "finished" ? { finished: outcome } : { ...outcomes, partial: outcome };
}

/** All that the user keeps. Items and runs live in memory, and every change is saved at once. */
export class Store {
  readonly items: Observable<Items>;
  readonly runs: Observable<ReadonlyMap<string, Run>>;
  /** The outcomes of the computations that were opened or run. */
  readonly outcomes = new Observable<ReadonlyMap<string, Outcomes>>(new Map());
  /** When each checkpoint last changed, since the window opened. */
  readonly checkpointTimes = new Observable<ReadonlyMap<string, number>>(new Map());
  readonly saver: Saver;

  private constructor(
    private readonly database: Database,
    { items, runs }: Pick<Records, "items" | "runs">,
  ) {
    this.items = new Observable<Items>(new Map(byId(items)));
    this.runs = new Observable<ReadonlyMap<string, Run>>(new Map(byId(runs.map(asStored))));
    this.saver = new Saver(database, (id) =>
      this.checkpointTimes.set(withEntries(this.checkpointTimes.value, [[id, Date.now()]])),
    );
  }

  static async open(): Promise<Store> {
    const database = await Database.open();
    return new Store(database, await database.readIndex());
  }

  put(...items: Item[]): void {
    this.items.set(withEntries(this.items.value, byId(items)));
    this.saver.saveItems(items);
  }

  putRun(run: Run): void {
    this.runs.set(withEntries(this.runs.value, byId([run])));
    this.saver.saveRun(run);
  }

  /** The computation's outcomes must have been loaded. */
  putOutcome(outcome: Outcome): void {
    const id = outcome.computationId;
    this.outcomes.set(
      withEntries(this.outcomes.value, [[id, withOutcome(this.outcomes.value.get(id) ?? {}, outcome)]]),
    );
    this.saver.saveOutcome(outcome);
  }

  async loadOutcomes(ids: readonly string[]): Promise<void> {
    const isMissing = (id: string): boolean => !this.outcomes.value.has(id);
    const loaded = await Promise.all(
      ids.filter(isMissing).map(async (id) => [id, await this.readOutcomes(id)] as const),
    );
    // A run may have put a newer outcome meanwhile.
    const added = loaded.filter(([id]) => isMissing(id));
    if (added.length > 0) this.outcomes.set(withEntries(this.outcomes.value, added));
  }

  async readOutcomes(id: string): Promise<Outcomes> {
    return this.outcomes.value.get(id) ?? (await this.database.readOutcomes(id)).reduce(withOutcome, {});
  }

  /** The checkpoint, with whatever of it is still waiting to be stored. */
  async readChunks(id: string): Promise<readonly Chunk[]> {
    const unsaved = await this.saver.unsavedJournal(id);
    return mergeUpdates({ added: await this.database.readChunks(id), dropped: [] }, unsaved).added;
  }

  checkpointBytes(id: string): Promise<number> {
    return this.database.checkpointBytes(id);
  }

  /** Marks the item and all that rests on it as deleted, and returns them. */
  remove(item: Item): Item[] {
    const deletedAt = Date.now();
    const removed = dependents(this.items.value, item).filter((each) => each.deletedAt === undefined);
    this.put(...removed.map((each) => ({ ...each, deletedAt })));
    return removed;
  }

  /** Brings back the item, what was deleted with it, and what it needs. */
  restore(id: string): void {
    const items = this.items.value;
    const item = items.get(id);
    if (!item) return;
    const companions = dependents(items, item).filter(({ deletedAt }) => deletedAt === item.deletedAt);
    this.put(...[...companions, ...lineage(items, item)].map((each) => ({ ...each, deletedAt: undefined })));
  }

  async eraseDeleted(): Promise<void> {
    const ids = [...this.items.value.values()]
      .filter(({ deletedAt }) => deletedAt !== undefined)
      .map(({ id }) => id);
    await this.database.erase(ids);
    this.saver.forget(ids);
    const gone = ids.map((id) => [id, undefined] as const);
    this.items.set(withEntries(this.items.value, gone));
    this.runs.set(withEntries(this.runs.value, gone));
    this.outcomes.set(withEntries(this.outcomes.value, gone));
  }

  /** Adds a whole project, or nothing. */
  async importRecords(records: Records): Promise<void> {
    // Inputs alone are small, and can wait in memory if the disk is full.
    if (records.runs.length + records.outcomes.length + records.chunks.length === 0)
      return this.put(...records.items);
    await this.database.write(records);
    this.items.set(withEntries(this.items.value, byId(records.items)));
    this.runs.set(withEntries(this.runs.value, byId(records.runs)));
  }
}
