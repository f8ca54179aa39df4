import { LIBRARIES, type Speed } from "./libraries.js";
import { whole } from "./table.js";
import { WORKLOADS, type WorkloadName } from "./workloads.js";

const SHOWN: WorkloadName[] = ["flat", "order", "orderErrors", "union", "form", "tree"];
const COLUMNS = 2;
const [LABEL, BAR, VALUE, ROW, HEADING, MARGIN] = [150, 210, 80, 18, 44, 16];
const PANEL_WIDTH = LABEL + BAR + VALUE;
const PANEL_HEIGHT = HEADING + ROW * (Object.keys(LIBRARIES).length - 1);

/** One panel of bars for each workload, the fastest library first. A bar's length is its calls a second. */
export function chart(speed: Speed): string {
  const panels = SHOWN.map((name, index) => {
    const [x, y] = [MARGIN + (index % COLUMNS) * PANEL_WIDTH, HEADING + Math.floor(index / COLUMNS) * PANEL_HEIGHT];
    return `<g transform="translate(${x} ${y})">\n${panel(speed, name)}\n</g>`;
  });
  const [width, height] = [
    2 * MARGIN + COLUMNS * PANEL_WIDTH,
    HEADING + Math.ceil(SHOWN.length / COLUMNS) * PANEL_HEIGHT,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${MARGIN}" y="24" font-size="14">Calls a second, as a share of the fastest. Longer is faster; labels give the time for one call.</text>
${panels.join("\n")}
</svg>
`;
}

function panel(speed: Speed, name: WorkloadName): string {
  const entries = Object.entries(speed)
    .flatMap(([library, times]) => (times[name] ? [{ ...LIBRARIES[library]!, time: times[name] }] : []))
    .sort((a, b) => a.time - b.time);
  const bars = entries.map(({ title, role, time }, index) => {
    const y = 24 + index * ROW;
    const length = Math.max(1, Math.round((BAR * entries[0]!.time) / time));
    return (
      `<text x="${LABEL - 6}" y="${y + 11}" text-anchor="end">${title}</text>` +
      `<rect x="${LABEL}" y="${y}" width="${length}" height="${ROW - 4}" fill="${role === "ours" ? "#0969da" : "#afb8c1"}"/>` +
      `<text x="${LABEL + length + 6}" y="${y + 11}">${whole(time)} ns</text>`
    );
  });
  return [`<text x="${LABEL}" y="14" font-weight="bold">${WORKLOADS[name].title}</text>`, ...bars].join("\n");
}
