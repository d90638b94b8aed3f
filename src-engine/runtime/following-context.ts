import { Context, EffortSpent, Interrupted, type Codec, type Operation, type Parts } from "./context";
import { claim, keyOfParts, type Announcement, type Leader } from "./crew";
import type { Errand } from "./errands";

/** A thread that helps; see `crew.ts`. It gives up, by throwing `Interrupted`, at anything that it does not expect. */
export class FollowingContext extends Context {
  private isHelping = false;

  constructor(
    private readonly leader: Leader,
    private readonly errands: readonly Errand[],
  ) {
    super();
  }

  override step<T>(_operation: Operation, codec: Codec, _inputs: unknown, compute: () => T): T {
    return this.isHelping ? compute() : this.outcomeOf(this.nextAnnouncement(), codec);
  }

  override stepInParts<P, T>(operation: Operation, codec: Codec, inputs: unknown, parts: Parts<P, T>): T {
    if (this.isHelping) return super.stepInParts(operation, codec, inputs, parts);
    const announcement = this.nextAnnouncement();
    if (announcement.type !== "parts") return this.outcomeOf(announcement, codec);
    if (announcement.key !== keyOfParts(operation, codec, inputs, parts.count)) throw new Interrupted();
    this.help(announcement.first, parts.count, (index) => codec.pack(parts.compute(index)));
    return this.outcomeOf(this.nextAnnouncement(), codec);
  }

  protected override poll(): void {
    this.leader.beat();
  }

  /** Runs errands until the leader says something else. */
  private nextAnnouncement(): Announcement {
    let doTask: ((task: never) => unknown) | undefined;
    for (;;) {
      const announcement = this.leader.receive();
      if (announcement.type === "errand") {
        const errand = this.errands.find(({ name }) => name === announcement.name);
        // Only with the first task, since the leader may have done them all by now.
        doTask = errand && ((task) => (doTask = errand.prepare(this, announcement.setting as never))(task));
      } else if (announcement.type === "tasks") {
        const { first, tasks } = announcement;
        if (doTask) this.help(first, tasks.length, (index) => doTask?.(tasks[index] as never));
      } else return announcement;
    }
  }

  private help(first: number, count: number, compute: (index: number) => unknown): void {
    const { leader } = this;
    this.isHelping = true;
    for (let position; (position = claim(leader.counter, first + count)) !== undefined;) {
      const taken = position;
      leader.beat();
      this.costing(0, () => {
        const before = this.work;
        const value = compute(taken - first);
        leader.send({ position: taken, value, work: this.work - before });
      });
      leader.beat();
    }
    this.isHelping = false;
  }

  private outcomeOf<T>(announcement: Announcement, codec: Codec): T {
    if (announcement.type === "effort spent") throw new EffortSpent();
    if (announcement.type !== "result") throw new Interrupted();
    this.spend(announcement.work);
    return codec.unpack(announcement.value) as T;
  }
}
