import { runNode } from "./programs.js";
import { table, whole } from "./table.js";

type Costs = Record<string, { milliseconds: number; bytes: number } | undefined>;

const INPUTS = [
  "a million wrong items",
  "a million unexpected keys",
  "100,000 levels",
  "a branching cycle",
  "1,000 errors under a 1 MB key",
  "1,000 misses of 10,000 choices",
];

/** What outsized inputs cost in each view: the time to the error, and the size of what a user is shown or sent. */
export function limitsSection(): string {
  const columns = INPUTS.map((input) =>
    runNode<Costs>("--max-old-space-size=512", "--expose-gc", "dist/measure-limits.js", input),
  );
  const tableOf = (title: string, figure: (cost: NonNullable<Costs[string]>) => number): string =>
    table(
      [title, ...INPUTS],
      Object.keys(columns[0]!).map((view) => [view, ...columns.map(({ [view]: cost }) => whole(cost && figure(cost)))]),
    );
  return [
    tableOf("milliseconds to the error", ({ milliseconds }) => milliseconds),
    tableOf("kB shown or sent", ({ bytes }) => Math.ceil(bytes / 1000)),
  ].join("\n\n");
}
