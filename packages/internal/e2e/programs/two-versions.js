// Uses a third party's validator, beside rules of both releases, in the engines of both releases.
/* global console */
import { createRequire } from "node:module";
import * as olderCore from "@inv/core";
import * as newerCore from "newer-core";
import { tryValidateAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { isString } from "@inv/is-string";
import { isEven } from "validator";

const require = createRequire(import.meta.url);
const protocolOf = (name) => createRequire(require.resolve(name))("@inv/protocol/package.json").version;

const rules = { count: isEven, name: isString, nested: newerCore.createValidator(isEven) };
const compiled = compile(rules);
const engines = {
  older: (value) => olderCore.tryValidate(value, rules),
  newer: (value) => newerCore.tryValidate(value, rules),
  compiled: compiled.try,
  async: (value) => tryValidateAsync(value, [async (given) => given, rules]),
};

const results = {};
for (const [name, engine] of Object.entries(engines)) {
  const { value } = await engine({ count: 2, name: "a", nested: 2 });
  const { errors } = await engine({ count: 3, name: 3, nested: 3 });
  results[name] = { value, errors: errors.map(({ path, code }) => `${path} ${code}`) };
}

const users = ["@inv/core", "@inv/compile", "@inv/async", "@inv/is-string", "newer-core", "validator"];
console.log(
  JSON.stringify({
    cores: ["@inv/core", "newer-core"].map((name) => require(`${name}/package.json`).version),
    protocols: Object.fromEntries(users.map((name) => [name, protocolOf(name)])),
    isCompiled: compiled.compiled,
    results,
  }),
);
