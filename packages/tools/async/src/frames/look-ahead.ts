import type { Scope } from "@inv/protocol";
import { detach, Frame, WAITING, type Ahead } from "./frame.js";
import { Signatures } from "./signatures.js";
import type { Unit } from "../unit.js";

/** A rehearsal ends after this many made-up results, or as many as there are real ones: a callback may loop on them. */
const MIN_BUDGET = 1024;

interface Request {
  readonly signature: string;
  readonly unit: Unit;
  readonly value: unknown;
  readonly scope: Scope;
}

/** An output that throws at any look inside it, so a callback that depends on one gets no further. */
function unreadable(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** Counts one more of `key`, and returns how many came before it. */
function tally(counts: Map<string, number>, key: string): number {
  const count = counts.get(key) ?? 0;
  counts.set(key, count + 1);
  return count;
}

/**
 * Lets the rules that an easy combinator applies wait side by side. Its callback is rehearsed twice, with all that is
 * not done failing and then passing, and what it applies both times is begun. A real pass takes such a result only for
 * the very same request, so a wrong guess never changes a verdict.
 */
export class LookAhead implements Ahead {
  private readonly signatures = new Signatures();
  private readonly unclaimed = new Map<string, Frame[]>();

  constructor(private readonly frame: Frame) {}

  claim(unit: Unit, value: unknown, scope: Scope): Frame | undefined {
    return this.unclaimed.size ? this.unclaimed.get(this.signatures.of(unit.plan, value, scope))?.shift() : undefined;
  }

  rest(): Frame[] {
    return [...this.unclaimed.values()].flat();
  }

  /** Begins what the callback will apply however the children that it waits for turn out. */
  advance(begin: (child: Frame, scope: Scope) => void): void {
    const { frame, signatures, unclaimed } = this;
    const ifFailing = this.rehearse((value, scope) => scope.fail(WAITING, value));
    if (!ifFailing.length) return;
    const placeholder = unreadable();
    const ifPassing = new Map<string, number>();
    for (const { signature } of this.rehearse(() => placeholder)) tally(ifPassing, signature);

    const seen = new Map<string, number>();
    const last = frame.children!.at(-1) as Frame;
    const busy = new Set([signatures.ofPlace(last.value, last.scope!)]);
    for (const { signature, unit, value, scope } of ifFailing) {
      if (tally(seen, signature) >= (ifPassing.get(signature) ?? 0)) continue;
      if (sharesResults(value, scope)) {
        const place = signatures.ofPlace(value, scope);
        if (busy.has(place)) continue;
        busy.add(place);
      }
      const child = new Frame(frame, unit, value, scope.depth);
      begin(child, scope);
      if (!unclaimed.has(signature)) unclaimed.set(signature, []);
      unclaimed.get(signature)!.push(child);
      if (!child.done) frame.waitFor(child);
      frame.blocks = child.done ? child.threw : child.blocks;
      if (frame.blocks) return;
    }
  }

  /** Runs the step for nothing but a list of the children that it asks for, and that have not begun. */
  private rehearse(makeUp: (value: unknown, scope: Scope) => unknown): Request[] {
    const { frame } = this;
    const children = frame.children!;
    const requests: Request[] = [];
    const counts = new Map<string, number>();
    let next = 0;
    frame.rehearsal = (unit, value, scope) => {
      let child = children[next++];
      if (!child) {
        if (requests.length >= Math.max(MIN_BUDGET, children.length)) frame.stop();
        const signature = this.signatures.of(unit.plan, value, scope);
        const occurrence = tally(counts, signature);
        child = this.unclaimed.get(signature)?.[occurrence];
        if (!child) requests.push({ signature, unit, value, scope: detach(scope) });
      }
      if (child && !(child instanceof Frame)) return value;
      return child?.done ? child.deliver(value, scope) : makeUp(value, scope);
    };
    try {
      frame.unit.step.call(frame.unit.plan, frame.value, detach(frame.scope!));
    } catch {
      // Made-up results may well make it throw. If real ones do, a real pass will show that.
    }
    frame.rehearsal = undefined;
    return requests;
  }
}

/** Whether recursive rules keep their result for this value, which a second child can use only once the first is done. */
export const sharesResults = (value: unknown, scope: Scope): boolean =>
  !!scope.notes?.shared && typeof value === "object" && value !== null;
