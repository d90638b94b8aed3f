/** A delivery is followed by a rest this many times as long. */
const REST = 50;
/** Below this, a delivery is not worth holding back the next. */
const NEGLIGIBLE_MS = 10;

/** Passes on values of which only the latest matters. Where that is slow, it skips some. */
export class Throttle<T> {
  private waiting?: { readonly value: T };
  private restsUntil = 0;

  constructor(private readonly deliver: (value: T) => void) {}

  offer(value: T): void {
    this.waiting = { value };
    this.deliverIfDue();
  }

  deliverIfDue(): void {
    if (this.waiting && Date.now() >= this.restsUntil) this.flush();
  }

  flush(): void {
    if (!this.waiting) return;
    const start = Date.now();
    this.deliver(this.waiting.value);
    this.waiting = undefined;
    const duration = Date.now() - start;
    this.restsUntil = duration < NEGLIGIBLE_MS ? 0 : Date.now() + REST * duration;
  }
}
