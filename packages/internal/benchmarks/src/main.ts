// npm run bench [-- --write] [--rounds N] [--library NAME]... [--workload NAME]... [--part speed|import|growth|limits]...
import { parseArgs } from "node:util";
import { measureSpeed } from "./measure-speed.js";
import { buildPrograms } from "./programs.js";
import { writeReport } from "./report.js";
import { limitsSection } from "./limits-section.js";
import { growthSection, importSection, speedSection } from "./sections.js";

const many = { type: "string", multiple: true } as const;
const { values } = parseArgs({
  options: {
    write: { type: "boolean" },
    rounds: { type: "string", default: "4" },
    library: many,
    workload: many,
    part: many,
  },
});
const isNarrowed = !!(values.library ?? values.workload);
if (values.write && (isNarrowed || values.part)) throw new Error("--write needs a whole run");
const parts = values.part ?? (isNarrowed ? ["speed"] : ["speed", "import", "growth", "limits"]);

await buildPrograms();
const speed = parts.includes("speed")
  ? await measureSpeed(Number(values.rounds), values.library, values.workload)
  : undefined;
const sections: Record<string, string> = {};
const makers = {
  speed: () => speedSection(speed!),
  import: importSection,
  growth: growthSection,
  limits: limitsSection,
};
for (const [name, make] of Object.entries(makers)) {
  if (parts.includes(name)) console.log(`\n${(sections[name] = make())}`);
}
if (values.write) await writeReport(sections, speed!);
