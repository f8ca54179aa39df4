export interface Example {
  readonly id: string;
  readonly title: string;
  /** What it shows, and something to try. */
  readonly about: string;
  readonly rules: string;
  readonly value: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: "application",
    title: "Application",
    about:
      "One set of rules gives all four views. Edit the rules, the value or the form: mend the e-mail address, or switch to the free plan.",
    rules: `const isTeam = (_, { parent }) => parent.plan === "team";

// An array runs its rules in order.
// A key is optional until it is marked required.
export default {
  name: [required, trim, minLength(2)],
  email: [required, isEmail],
  password: [required, isString, warn(minLength(12))],
  plan: [oneOf(["free", "team"]), defaultTo("free")],
  seats: [toNumber, min(2), when(isTeam, required)],
  newsletter: isBoolean,
};
`,
    value: `{
  name: "  Ada Lovelace ",
  email: "ada@example,com",
  password: "engine",
  plan: "team",
  newsletter: true,
}
`,
  },
  {
    id: "library",
    title: "Library",
    about:
      "A library tells its callers all that is wrong, and how to mend it. Correct the misspelt option, then give the store a set() method.",
    rules: `const isStore = invariant("Works as a store", [
  hasMethod("get"), hasMethod("set"), hasMethod("delete"),
]);

const options = {
  store: [required, isStore],
  timeout: [isInteger, min(0), defaultTo(5000)],
};
export default options;

// The same rules guard a function. See the console.
const connect = validated(
  [["url", required, isUrl], ["options", options]],
  (url, { timeout }) => ({ url, timeout }),
  { name: "connect" },
);

try {
  connect("nowhere", { store: new Map(), timeout: -1 });
} catch (error) {
  console.log(error.message);
}
`,
    value: `{
  store: { get() {}, delete() {} },
  timout: 250,
}
`,
  },
  {
    id: "validator",
    title: "Your own rule",
    about:
      "A rule of your own has all that a built-in one has: a code, a line in the report and an exact JSON Schema. Try #0af as the text colour.",
    rules: `import { defineValidator } from "@inv/protocol";

const HEX = /^#([0-9a-f]{3}){1,2}$/;

const isColour = defineValidator({
  code: "isColour",
  message: "Must be a colour such as #ff8800",
  test: (value) =>
    typeof value === "string" && HEX.test(value),
  jsonSchema: { type: "string", pattern: HEX.source },
});

export default {
  text: [required, isColour],
  accents: [arrayOf([required, isColour]), maxLength(3)],
};
`,
    value: `{
  text: "dark blue",
  accents: ["#4f46c8", "#f80"],
}
`,
  },
  {
    id: "warnings",
    title: "Warnings",
    about:
      "Not every fault should fail the run. This import keeps its good rows, and warns of all that it left out or replaced. Mend the second row.",
    rules: `const row = {
  sku: [required, trim, toUpperCase],
  price: [required, toNumber, moreThan(0)],
};

export default {
  // On a failure, this value takes its place.
  currency: fallback(oneOf(["EUR", "USD"]), "EUR"),
  vat: [deprecated("Put the tax in the price"), isNumber],
  // Rows that fail are left out.
  rows: [required, keepValid(row), minLength(1)],
};
`,
    value: `{
  currency: "euro",
  vat: 19,
  rows: [
    { sku: "tea-1", price: "4.50" },
    { sku: "mug-2", price: "ask us" },
  ],
}
`,
  },
  {
    id: "async",
    title: "Async",
    about:
      "Any function among the rules may return a promise, and there are no async twins to learn. Fields wait side by side. Try another user name.",
    rules: `async function isKnown(name) {
  // This stands in for a database.
  await new Promise((done) => setTimeout(done, 150));
  return ["ada", "grace"].includes(name);
}

const isFree = async (name) => !(await isKnown(name));

// A name that is too short is never looked up.
const name = [trim, toLowerCase, minLength(3)];

export default {
  user: [required, name, tester(isFree, "Must be free")],
  invitedBy: [name, tester(isKnown, "Must be a member")],
};
`,
    value: `{
  user: "Ada",
  invitedBy: "Grace",
}
`,
  },
];
