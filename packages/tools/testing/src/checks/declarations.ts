import { prepareVisiting, readOptions, tryPlan } from "@inv/core";
import type { CombinatorPlan, Options, Plan, Rules, Scope, Step } from "@inv/protocol";

/** How what the markers did in one run compares with what they declare. */
export interface Conduct {
  readonly problems: Set<string>;
  /** The code of the first combinator that changed the value itself, and does not say that it may. */
  silentChanger?: string;
}

/** What the steps below the one that is under way have done. */
interface Below {
  changed?: boolean;
  removed?: boolean;
}

const isMissing = (value: unknown): boolean => value === undefined || value === null;
const typeOf = (value: unknown): string => (Array.isArray(value) ? "array" : typeof value);

const realScopes = /* @__PURE__ */ new WeakMap<Scope, Scope>();

/** A scope that tells when it, or one made from it, is given a warning that was not caught from a child. */
function spyOn(scope: Scope, onWarn: () => void, isolated: Scope[]): Scope {
  const spy = new Proxy(scope, {
    set: (_, key, value) => Reflect.set(scope, key, value),
    get(_, key) {
      const member: unknown = Reflect.get(scope, key);
      if (typeof member !== "function" || !Object.getPrototypeOf(scope)[key]) return member;
      return (...args: unknown[]): unknown => {
        if (key === "warn" && !isolated.some(({ warnings }) => warnings?.length)) onWarn();
        const result = member.apply(scope, args) as Scope;
        if (key === "isolate") isolated.push(result);
        return key === "fork" || key === "enter" || key === "isolate" ? spyOn(result, onWarn, isolated) : result;
      };
    },
  });
  realScopes.set(spy, scope);
  return spy;
}

export function watchConduct(rule: Rules, value: unknown, options: Options | undefined): Conduct {
  const conduct: Conduct = { problems: new Set() };
  let current: Below = {};

  function judge({ code, meta }: CombinatorPlan["rule"], input: unknown, output: unknown, below: Below): void {
    if (meta?.removes === false && !isMissing(input) && isMissing(output) && !below.removed) {
      conduct.problems.add(`${code} gives a missing value, but says removes: false; declare meta: { removes: true }`);
    }
    const isOwn = !below.changed || (!below.removed && !isMissing(input) && typeOf(input) !== typeOf(output));
    if (isOwn && !(meta?.transforms ?? meta?.easy)) conduct.silentChanger ??= code;
  }

  function watch(plan: Plan): void {
    const step: Step = plan.run.bind(plan);
    const marker = plan.kind === "combinator" ? plan.rule : undefined;
    const mustNotWarn = marker && (marker.version ?? 1) < 2 && !marker.meta?.easy;
    const onWarn = (): void =>
      void conduct.problems.add(`${marker!.code} calls scope.warn, which an older engine lacks; declare version: 2`);
    // A marker may keep what its children warned of, and repeat it in a later step.
    const isolated: Scope[] = [];
    const watched: Step = (input: unknown, given) => {
      const scope = realScopes.get(given) ?? given;
      const [outer, below, errors] = [current, (current = {}), scope.errors.length];
      try {
        const output: unknown = step(input, mustNotWarn ? spyOn(scope, onWarn, isolated) : scope);
        if (scope.errors.length === errors && !Object.is(output, input)) {
          outer.changed = true;
          outer.removed ||= isMissing(output);
          if (marker) judge(marker, input, output, below);
        }
        return output;
      } finally {
        current = outer;
      }
    };
    plan.run = watched;
  }

  try {
    tryPlan(prepareVisiting(rule, watch, 2), value, readOptions(options));
  } catch {
    // The engines meet the same exception, and it is reported from there.
  }
  return conduct;
}
