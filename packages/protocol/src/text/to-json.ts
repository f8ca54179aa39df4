/** About how many more bytes of JSON may be written. */
export interface Room {
  left: number;
}

/** At least the bytes that a text takes, in UTF-8 and with every escape. */
const costOf = (text: string): number => text.replace(/[^ -~]|["\\]/g, "1234567").length + 4;

/**
 * A copy that `JSON.stringify` always takes: what JSON lacks becomes text, and cycles end at a fixed depth. It spends
 * `room`. A text that would take over half of that is cut, as is a list once it is used up, and each then ends in "…".
 */
export function toJson(value: unknown, levels = 4, room: Room = { left: Infinity }): unknown {
  if (typeof value === "bigint" || typeof value === "symbol" || value instanceof RegExp) value = String(value);
  if (value instanceof Date) value = value.toJSON();
  if (typeof value === "string") {
    const most = Math.max(room.left / 2, 300);
    const text = value.length > most || costOf(value) > most ? value.slice(0, most / 7) + "…" : value;
    room.left -= costOf(text);
    return text;
  }
  room.left -= typeof value === "number" ? `${value}, `.length : 6;
  if (typeof value !== "object" || !value) return value;
  if (!levels) return undefined;
  const isArray = Array.isArray(value);
  const parts: unknown[] = [];
  // Each entry is copied as a pair, whose key spends room too.
  for (const part of isArray ? (value as unknown[]) : Object.entries(value)) {
    if (room.left < 0) {
      parts.push(isArray ? "…" : ["…", "…"]);
      break;
    }
    parts.push(
      isArray ? toJson(part, levels - 1, room) : (part as unknown[]).map((half) => toJson(half, levels - 1, room)),
    );
  }
  return isArray ? parts : Object.fromEntries(parts as [string, unknown][]);
}
