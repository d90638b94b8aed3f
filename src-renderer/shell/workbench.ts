import { createContext, useContext } from "react";
import { counted } from "../../src-engine/export/formula";
import { JobQueue } from "../jobs/queue";
import { displayName, type Item, parentId } from "../store/model";
import { Observable } from "../store/observable";
import { describeStorageError } from "../store/saver";
import type { Store } from "../store/store";

const SELECTION_KEY = "selection";

/** Pages that belong to no item. */
export const GALLERY = "gallery";
export const DELETED = "deleted";

export interface Notice {
  readonly text: string;
  readonly isFault?: boolean;
  readonly undo?: () => void;
}

/** What every part of the window shares. */
export class Workbench {
  readonly selection = new Observable(localStorage.getItem(SELECTION_KEY) ?? GALLERY);
  readonly notice = new Observable<Notice | undefined>(undefined);
  readonly queue: JobQueue;

  constructor(readonly store: Store) {
    this.queue = new JobQueue(store, (text) => this.notice.set({ text }));
  }

  show(id: string): void {
    this.selection.set(id);
    try {
      localStorage.setItem(SELECTION_KEY, id);
    } catch {
      // On a full disk the page is simply not remembered.
    }
  }

  /** Stores new items, and opens the last. */
  add(...items: Item[]): void {
    this.store.put(...items);
    this.show(items[items.length - 1].id);
  }

  remove(item: Item): void {
    const removed = this.store.remove(item);
    for (const { id } of removed) this.queue.halt(id, "stopped");
    this.show(parentId(item) ?? GALLERY);
    const others = removed.length > 1 ? `, and ${counted(removed.length - 1, "item")} that rested on it` : "";
    this.notice.set({ text: `Deleted “${displayName(item)}”${others}.`, undo: () => this.restore(item.id) });
  }

  restore(id: string): void {
    this.store.restore(id);
    this.notice.set(undefined);
    this.show(id);
  }

  /** Runs an action on files or storage, and says why if it fails. */
  attempt(failure: string, action: () => Promise<unknown>): void {
    action().catch((error: unknown) =>
      this.notice.set({ text: `${failure}: ${describeStorageError(error)}.`, isFault: true }),
    );
  }
}

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = useContext(WorkbenchContext);
  if (!workbench) throw new Error("A component stands outside the workbench");
  return workbench;
}
