import type { Outcome } from "./frame.js";

/**
 * What users' functions gave during a sync attempt. If the attempt is given up, the same steps run again in the same
 * order, and are answered from here until they get past where it ended.
 */
export class Journal {
  private readonly outcomes: Outcome[] = [];
  /** How many have been answered or written. An attempt that is given up sets it back. */
  position = 0;

  get hasMore(): boolean {
    return this.position < this.outcomes.length;
  }

  next(): Outcome {
    return this.outcomes[this.position++]!;
  }

  write(outcome: Outcome): Outcome {
    this.position = this.outcomes.push(outcome);
    return outcome;
  }

  /** Drops what nothing will ask for again. */
  trim(): void {
    if (this.position && !this.hasMore) this.outcomes.length = this.position = 0;
  }
}
