import { defineValidator } from "@inv/protocol";

/** No leading zeros: some programs read such a number as octal, and would reach another address. */
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

const GROUP = /^[\dA-Fa-f]{1,4}$/;

/** Six groups and an IPv4 address, all written in full. */
const MAX_LENGTH = 45;

function isIpv6(text: string): boolean {
  const last = text.lastIndexOf(":") + 1;
  // An IPv4 address may stand for the last two groups.
  const hex = IPV4.test(text.slice(last)) ? `${text.slice(0, last)}0:0` : text;
  const halves = hex.split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const fits = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return fits && groups.every((group) => GROUP.test(group));
}

/**
 * Accepts an IPv4 or IPv6 address, with no port, prefix length, zone or brackets.
 * @example validateValue(input, { address: isIp })
 */
export const isIp = /* @__PURE__ */ defineValidator({
  code: "isIp",
  message: "Must be an IPv4 or IPv6 address",
  test: (value): value is string =>
    typeof value === "string" && value.length <= MAX_LENGTH && (IPV4.test(value) || isIpv6(value)),
  jsonSchema: {
    anyOf: [
      { type: "string", format: "ipv4" },
      { type: "string", format: "ipv6" },
    ],
  },
  meta: { types: ["string"] },
});
