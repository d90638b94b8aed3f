import { digest } from "./chunks";
import type { Codec, Operation } from "./context";

// Several threads on one computation. Every thread runs the same algorithm from the start. The leader computes each
// outermost step and announces its result, for which a follower waits. An outermost step in parts is worked on by all, and
// a follower that waits takes errands. Neither can change a result, so it is the same for any number of threads.

export type Announcement =
  | { readonly type: "result"; readonly value: unknown; readonly work: number }
  | { readonly type: "effort spent" }
  | { readonly type: "failed" }
  /** The parts have the positions from `first` on. */
  | { readonly type: "parts"; readonly first: number; readonly key: string }
  /** It holds for the tasks that follow, until something else is announced. */
  | { readonly type: "errand"; readonly name: string; readonly setting: unknown }
  | { readonly type: "tasks"; readonly first: number; readonly tasks: readonly unknown[] };

/** The outcome of a part or a task. */
export interface PartResult {
  readonly position: number;
  readonly value: unknown;
  readonly work: number;
}

/** What a host gives the leader. */
export interface Followers {
  readonly count: number;
  /** In shared memory: the position of the next part that nobody has taken. */
  readonly counter: Int32Array;
  start(): void;
  send(announcement: Announcement): void;
  /** Never waits. */
  receive(): PartResult | undefined;
  /** Waits for a moment. False once the followers have long given no sign of life. */
  wait(): boolean;
}

/** What a host gives a follower. */
export interface Leader {
  readonly counter: Int32Array;
  send(result: PartResult): void;
  /** A sign of life. */
  beat(): void;
  /** Waits for the next one. */
  receive(): Announcement;
}

/** Takes the next part before the position `end`, if there is one left. */
export function claim(counter: Int32Array, end: number): number | undefined {
  for (;;) {
    const position = Atomics.load(counter, 0);
    if (position >= end) return undefined;
    if (Atomics.compareExchange(counter, 0, position, position + 1) === position) return position;
  }
}

export function keyOfParts(operation: Operation, codec: Codec, inputs: unknown, count: number): string {
  return digest([operation.name, codec.pack(inputs), count]);
}
