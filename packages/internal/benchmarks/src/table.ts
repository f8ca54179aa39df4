/** A Markdown table that also reads well in a terminal. Every column but the first is aligned right. */
export function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) => Math.max(4, ...[header, ...rows].map((row) => row[column]!.length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!))).join(" | ")} |`;
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column ? ":" : "-"));
  return [header, rule, ...rows].map(line).join("\n");
}

export const whole = (number: number | undefined): string =>
  number === undefined ? "" : Math.round(number).toLocaleString("en-US");
