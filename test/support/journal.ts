import { mergeUpdates, NO_UPDATE } from "../../src-engine/runtime/chunks";
import { Context } from "../../src-engine/runtime/context";
import { Journal } from "../../src-engine/runtime/journal";
import { solve } from "../../src-engine/tasks/solve";

class Killed extends Error {}

/** Storage in memory, and runs that save after every step and can be killed at any of them. */
export class Disk {
  constructor(public chunks = []) {}

  get bytes() {
    return this.chunks.reduce((total, { bytes }) => total + bytes.length, 0);
  }

  run(problem, killAtStep = Infinity) {
    const outcome = { steps: 0, result: undefined, damaged: 0 };
    const store = (update) => {
      const isFatal = update.added.length > 0 && ++outcome.steps >= killAtStep;
      // A kill may come between storing a step and deleting what it supersedes.
      const applied = isFatal && outcome.steps % 2 === 0 ? { ...update, dropped: [] } : update;
      this.chunks = mergeUpdates({ ...NO_UPDATE, added: this.chunks }, applied).added;
      if (isFatal) throw new Killed();
    };
    const journal = new Journal(this.chunks, store, 0);
    outcome.damaged = journal.damagedChunks;
    try {
      outcome.result = solve(problem, new Context({ journal }));
      journal.save();
    } catch (error) {
      if (!(error instanceof Killed)) throw error;
    }
    return outcome;
  }
}
