import { defineValidator } from "@inv/protocol";

const ADDRESS =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?(?:\.[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?)*$/;

/** A regex keeps a place to return to for each dot, and runs out of stack on megabytes of them. */
const MAX_AT_ONCE = 1000;

/** It has `*`, since `+` runs out of stack on megabytes where V8 does not optimize a regex. */
const ATOM_OR_EMPTY = /^[\w!#$%&'*+/=?^`{|}~-]*$/;

/** Tries each part between dots by itself. */
function isLongAddress(text: string): boolean {
  const at = text.indexOf("@");
  if (at < 0) return false;
  const atoms = text.slice(0, at).split(".");
  const labels = text.slice(at + 1).split(".");
  return atoms.every((atom) => atom && ATOM_OR_EMPTY.test(atom)) && labels.every((label) => ADDRESS.test(`a@${label}`));
}

/**
 * Accepts an e-mail address as HTML defines it, without leading, trailing or doubled dots.
 * @example validateValue(form, { email: [required, trim, isEmail] })
 */
export const isEmail = /* @__PURE__ */ defineValidator({
  code: "isEmail",
  message: "Must be an e-mail address",
  test: (value): value is string =>
    typeof value === "string" && (value.length <= MAX_AT_ONCE ? ADDRESS.test(value) : isLongAddress(value)),
  // With `format: "email"`, Ajv would refuse a domain that has no dot.
  jsonSchema: () => ({ type: "string", pattern: ADDRESS.source }),
  meta: { types: ["string"] },
});
