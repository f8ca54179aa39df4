import * as inv from "@inv/all";

/** What a view found. Each gives only the parts that it has. */
export interface Finding {
  readonly ok: boolean;
  /** The path of each error, with dots between its segments. */
  readonly paths?: string[];
  readonly errors?: readonly inv.ValidationError[];
  /** Wrapped, since an output may be `undefined` or a promise. */
  readonly output?: [unknown];
  /** All that the view gave or threw, for looking through. */
  readonly shown: unknown;
}

type View = (value: unknown, rules: inv.Rules, options?: inv.Options) => Finding | Promise<Finding>;

export const dotted = (path: readonly inv.PathSegment[]): string => path.map(inv.segmentName).join(".");

const fromErrors = (errors: readonly inv.ValidationError[], shown: unknown, skip = 0): Finding => ({
  ok: !errors.length,
  paths: errors.map(({ path }) => dotted(path.slice(skip))),
  errors,
  shown,
});

const fromResult = (result: inv.Result<unknown>): Finding =>
  result.ok ? { ...fromErrors([], result), output: [result.value] } : fromErrors(result.errors, result);

function fromThrowing(run: () => unknown, skip = 0): Finding {
  try {
    return fromResult({ ok: true, value: run() });
  } catch (thrown) {
    if (!inv.isAggregateValidationError(thrown)) throw thrown;
    return fromErrors(thrown.errors, thrown, skip);
  }
}

let last: inv.CompiledValidator | undefined;

/** Compiling takes most of a property test's time, and those try many values on the same rules. */
const compiled = (rules: inv.Rules, options: inv.Options | undefined): inv.CompiledValidator =>
  last && last.rules === rules && last.options === options ? last : (last = inv.compile(rules, options));

/** The entry points that give an output and every error. */
export const ENGINES: Record<string, View> = {
  tryValidate: (value, rules, options) => fromResult(inv.tryValidate(value, rules, options)),
  validateValue: (value, rules, options) => fromThrowing(() => inv.validateValue(value, rules, options)),
  validateArguments: (value, rules, options) =>
    fromThrowing(() => inv.validateArguments([value], [["value", rules]], options)[0], 1),
  createValidator: (value, rules, options) => fromResult(inv.createValidator(rules, options).try(value)),
  compile: (value, rules, options) => fromResult(compiled(rules, options).try(value)),
  tryValidateAsync: async (value, rules, options) => fromResult(await inv.tryValidateAsync(value, rules, options)),
};

export const VIEWS: Record<string, View> = {
  ...ENGINES,
  testValue: (value, rules, options) => ({ ok: inv.testValue(value, rules, options), shown: undefined }),
  compiledTest: (value, rules, options) => ({ ok: compiled(rules, options).test(value), shown: undefined }),
  check(value, rules, options) {
    const report = inv.check(rules, value, options);
    return { ...fromErrors(report.errors, [report, String(report)]), ok: report.ok };
  },
  display(value, rules, options) {
    const shown = inv.display(inv.tryValidate(value, rules, options));
    return { ok: shown.status === "SUCCESS", shown };
  },
  fieldStates(value, rules, options) {
    const { ok, errors, fields } = inv.fieldStates(value, rules, options);
    return { ok, shown: [errors, errorsOnLeaves(fields)] };
  },
  combine(value, rules) {
    const shown = inv.combine(rules)(value);
    return { ok: !shown.error, shown };
  },
  async toStandardSchema(value, rules, options) {
    const shown = await inv.toStandardSchema(rules, options)["~standard"].validate(value);
    return shown.issues ? { ok: false, shown } : { ok: true, output: [shown.value], shown };
  },
};

/** The message on each failed leaf of some field states, beside its path with dots. */
export function errorsOnLeaves(fields: object, path: PropertyKey[] = []): [path: string, message: string][] {
  const { isRequired, error } = fields as { isRequired?: unknown; error?: string };
  if (typeof isRequired === "boolean") return error === undefined ? [] : [[dotted(path), error]];
  return Reflect.ownKeys(fields).flatMap((key) =>
    errorsOnLeaves(Reflect.get(fields, key) as object, [...path, String(key).replace(/^item(?=\d)/, "")]),
  );
}
