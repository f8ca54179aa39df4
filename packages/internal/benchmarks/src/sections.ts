import { cpus } from "node:os";
import { LIBRARIES, type Speed } from "./libraries.js";
import { runNode } from "./programs.js";
import { table, whole } from "./table.js";
import { WORKLOADS, type WorkloadName } from "./workloads.js";

/** For each wrapped function, the workload that gives `validateArguments` the same rules inline. */
const UNWRAPPED: Partial<Record<WorkloadName, WorkloadName>> = {
  wrapped: "arguments",
  boundedWrapped: "boundedArguments",
};

const isAsyncRun = (name: WorkloadName): boolean => name === "standard" || name === "lookUp";

const asRatio = (ratio: number): string => (Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : "");

export function speedSection(speed: Speed): string {
  const all = (Object.keys(WORKLOADS) as WorkloadName[]).filter((name) =>
    Object.values(speed).some((times) => times[name]),
  );
  const isPerCall = (name: WorkloadName): boolean => /arguments|inline|prepare/i.test(name);
  const isWrapped = (name: WorkloadName): boolean => name in UNWRAPPED;
  const groups = [
    all.filter((name) => !isPerCall(name) && !isWrapped(name) && !isAsyncRun(name)),
    all.filter(isAsyncRun),
    all.filter(isPerCall),
    all.filter(isWrapped),
  ].filter((names) => names.length);
  const machine = `Nanoseconds a call on Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`;
  return [machine, ...groups.map((names) => speedTable(speed, names))].join("\n\n");
}

function speedTable(speed: Speed, names: WorkloadName[]): string {
  const ratios = (ours: string, peers: string[]): string[] =>
    names.map((name) =>
      asRatio(Math.min(...peers.map((peer) => speed[peer]?.[name] ?? Infinity)) / (speed[ours]?.[name] ?? NaN)),
    );
  const ifWrapped = (cells: string[]): string[] => cells.map((cell, index) => (UNWRAPPED[names[index]!] ? cell : ""));
  const besideInline = names.map((name) =>
    asRatio((speed.inv?.[UNWRAPPED[name] ?? name] ?? NaN) / (speed.inv?.[name] ?? NaN)),
  );
  const peers = Object.keys(LIBRARIES).filter((library) => LIBRARIES[library]!.role === "peer");
  const besidePeers = names.map((name) => {
    // Only valibot has the profile, which is there for rules that are written in the call.
    if (name === "profile") return "";
    const ours = (peer: string): number =>
      (LIBRARIES[peer]!.isBare ? speed["inv-compile-validate"]?.[name] : undefined) ??
      speed["inv-compile"]?.[name] ??
      NaN;
    return asRatio(Math.min(...peers.map((peer) => (speed[peer]?.[name] ?? Infinity) / ours(peer))));
  });
  const ifAsync = (cells: string[]): string[] => cells.map((cell, index) => (isAsyncRun(names[index]!) ? cell : ""));
  const rows = [
    ...Object.entries(speed).map(([library, times]) => [
      LIBRARIES[library]!.title,
      ...names.map((name) => whole(times[name])),
    ]),
    ["**compile beside the fastest peer**", ...besidePeers],
    ["**no generated code beside valibot**", ...ratios("inv", ["valibot"])],
    ["**compile beside valibot**", ...ifAsync(ratios("inv-compile", ["valibot"]))],
    ["**no generated code beside the faster of zod and valibot**", ...ifAsync(ratios("inv", ["zod", "valibot"]))],
    ["**tryValidate beside valibot**", ...ratios("inv-unprepared", ["valibot"])],
    ["**validated beside z.function**", ...ifWrapped(ratios("inv", ["zod", "zod-jitless"]))],
    ["**validated beside z.function with z.compile**", ...ifWrapped(ratios("inv", ["zod-compile"]))],
    ["**validated beside validateArguments**", ...ifWrapped(besideInline)],
  ];
  return table(
    ["", ...names.map((name) => WORKLOADS[name].title)],
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}

const IMPORTS = [
  ["@inv/core", "@inv/required", "@inv/is-string"],
  ["@inv/all"],
  ["valibot"],
  ["zod"],
  ["ajv"],
  ["typebox/compile"],
  ["sury"],
  ["arktype"],
  ["ow"],
];

export function importSection(): string {
  const rows = IMPORTS.map((names) => {
    const imports = names.map((name) => `import("${name}")`).join(", ");
    const program = `const start = performance.now(); await Promise.all([${imports}]); console.log(performance.now() - start)`;
    const times = Array.from({ length: 7 }, () => runNode<number>("--input-type=module", "--eval", program));
    return [names.join(", "), Math.min(...times).toFixed(1)];
  });
  return table(["import", "milliseconds"], rows);
}

export function growthSection(): string {
  const rows = ["tryValidate", "createValidator", "compile"].map((engine) => {
    const { small, large, extraHeap } = runNode<{ small: number; large: number; extraHeap: number }>(
      "--expose-gc",
      "dist/measure-growth.js",
      engine,
    );
    return [
      engine,
      small.toFixed(1),
      large.toFixed(1),
      `${(large / small).toFixed(1)}×`,
      `${(extraHeap * 100).toFixed(2)}%`,
    ];
  });
  return table(["", "100,000 rows, ms", "1,000,000 rows, ms", "growth", "extra heap"], rows);
}
