import * as inv from "@inv/all";
import { inspect } from "node:util";
import ts from "typescript";
import { expect, test } from "vitest";
import { compileFixtures } from "./compile-fixtures.js";
import { fuzzParameters } from "./random-rules.js";
import { randomFrom } from "./random-values.js";
import { sampleOf, typeCase, type TypeCase } from "./type-cases.js";
import { fits } from "./type-fits.js";

const NAMES =
  `allOf allowExtraProperties anyProperty arrayOf brand createValidator defaultTo defined either emptyAsMissing
  ignoreResult isBoolean isNumber isString lazy minLength notNull oneOf partial required stripExtraProperties tester toDate
  toNumber transform trim tupleOf variant when`.split(/\s+/);

const HEADER = `
  import { ${NAMES.join(", ")}, type Infer, type InferInput, type Rules } from "@inv/all";
  declare const yes: boolean, no: boolean;
  declare function see<const R extends Rules>(rules: R): [Infer<R>, InferInput<R>];`;

const VALUES_EACH = 30;

/** Statements that end in a call of `see` with the rules. */
function statementsOf({ write }: TypeCase, isInConst: boolean): string {
  const constants: string[] = [];
  const rules = write((source) =>
    isInConst ? `k${constants.push(`const k${constants.length + 1} = ${source};`)}` : source,
  );
  return [...constants, `see(${rules});`].join(" ");
}

function rulesOf(statements: string): inv.Rules {
  let rules: inv.Rules = null;
  const scope = { ...Object.fromEntries(NAMES.map((name) => [name, inv[name]])), yes: true, no: false };
  const run = new Function("see", ...Object.keys(scope), statements.replaceAll('<"Id">', ""));
  run((seen: inv.Rules) => (rules = seen), ...Object.values(scope));
  return rules;
}

test.for([
  { form: "inline", isInConst: false },
  { form: "in a const", isInConst: true },
])("what passes has the inferred input type, and gives the inferred output type: $form", ({ isInConst }) => {
  const { numRuns, seed } = fuzzParameters(90);
  const random = randomFrom(seed);
  const cases = Array.from({ length: numRuns }, (_, index) => typeCase(index % 3, !isInConst, random));
  const sources = cases.map((each) => statementsOf(each, isInConst));
  const { program, file } = compileFixtures({
    "cases.ts": HEADER + sources.map((source) => `{ ${source} }`).join("\n"),
  });
  const checker = program.getTypeChecker();
  const errors = program.getSemanticDiagnostics(file("cases.ts"));

  const faults: string[] = [];
  let tried = 0;
  file("cases.ts")
    .statements.filter(ts.isBlock)
    .forEach((block, index) => {
      const source = sources[index]!;
      if (errors.some(({ start }) => block.pos <= start! && start! < block.end)) {
        return faults.push(`${source} does not compile`);
      }
      const call = (block.statements.at(-1) as ts.ExpressionStatement).expression;
      const [ofOutput, ofInput] = checker.getTypeArguments(checker.getTypeAtLocation(call) as ts.TypeReference);
      const rules = rulesOf(source);
      const passed = Array.from({ length: VALUES_EACH }, () => sampleOf(cases[index]!, random))
        .map((input) => ({ input, result: inv.tryValidate(input, rules) }))
        .filter(({ result }) => result.ok);
      if (!(ofOutput!.flags & ts.TypeFlags.Unknown) && passed.some(({ input }) => input != null)) tried++;
      const misfit = passed
        .flatMap(({ input, result }) => [
          { verb: "gives", value: result.value, type: ofOutput! },
          { verb: "takes", value: input, type: ofInput! },
        ])
        .find(({ value, type }) => !fits(value, type, checker));
      if (!misfit) return;
      const shown = inspect(misfit.value, { depth: 9, breakLength: Infinity });
      faults.push(`${source} ${misfit.verb} ${shown}, which is no ${checker.typeToString(misfit.type)}`);
    });

  expect(errors.filter(({ start }) => start! < HEADER.length)).toEqual([]);
  expect(faults.sort((a, b) => a.length - b.length).slice(0, 8), `${faults.length} faults`).toEqual([]);
  // Types that are all `unknown`, or rules that nothing passes, would agree too.
  expect(tried).toBeGreaterThan(numRuns * 0.6);
});
