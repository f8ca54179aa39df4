// Times one engine on 100,000 and 1,000,000 valid rows, and weighs what it holds on to beside the input.
import { strictEqual } from "node:assert";
import { arrayOf, compile, createValidator, tester, tryValidate, type Result, type Rules } from "@inv/all";
import { flat } from "./inv-rules.js";
import { WORKLOADS } from "./workloads.js";

const ENGINES: Record<string, (rules: Rules) => (value: unknown) => Result<unknown>> = {
  tryValidate: (rules) => (value) => tryValidate(value, rules),
  createValidator: (rules) => createValidator(rules).try,
  compile: (rules) => compile(rules).try,
};
const make = ENGINES[process.argv[2]!]!;

function liveHeap(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

const rowsOf = (length: number): unknown[] =>
  JSON.parse(JSON.stringify(Array.from({ length }, (_, index) => WORKLOADS.flat.input(index)))) as unknown[];

const empty = liveHeap();
const rows = rowsOf(1_000_000);
const withInput = liveHeap();

// The heap is weighed from inside the run, at the last row, when all that the engine keeps is still alive.
let atLastRow = 0;
const last = rows.at(-1);
const weigh = tester((row) => row !== last || (atLastRow = liveHeap()) > 0);
strictEqual(make(arrayOf([flat, weigh]))(rows).value, rows, "Valid input was copied");

const check = make(arrayOf(flat));

/** Both sizes go through the same million rows, so that the smaller does not have the processor's cache to itself. */
function time(size: number): number {
  const parts = Array.from({ length: rows.length / size }, (_, index) => rows.slice(index * size, (index + 1) * size));
  const start = performance.now();
  for (const part of parts) strictEqual(check(part).value, part, "Valid input was copied");
  return (performance.now() - start) / parts.length;
}

let [small, large] = [Infinity, Infinity];
for (let round = 0; round < 10; round++) {
  small = Math.min(small, time(100_000));
  large = Math.min(large, time(1_000_000));
}

const extraHeap = Math.max(0, atLastRow - withInput) / (withInput - empty);
console.log(JSON.stringify({ small, large, extraHeap }));
