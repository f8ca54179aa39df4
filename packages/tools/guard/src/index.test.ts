import { display, fail, InvariantError, success } from "@inv/outcome";
import { RuleError } from "@inv/protocol";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { Guard } from "./index.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const ACCOUNT = `
const positive = (amount: number) => (amount > 0 ? success() : fail({ message: "Must be positive", amount }));
function covered(this: Account, amount: number) {
  return amount <= this.balance ? success() : fail({ message: "Must be covered" });
}
class Account {
  static limit = 5;
  balance = 10;

  @Guard(positive)
  @Guard(covered)
  withdraw(amount: number, _note?: string): number {
    return (this.balance -= amount);
  }

  @Guard(positive)
  @Guard(covered)
  async send(amount: number): Promise<number> {
    return (this.balance -= amount);
  }

  @Guard(function (this: typeof Account, amount: number) {
    return amount <= this.limit ? success() : fail({ message: "Must be within the limit" });
  })
  static open(amount: number): number {
    return amount + this.limit;
  }

  @Guard((verdict) => verdict)
  echo<T>(verdict: T): T {
    return verdict;
  }
}`;

const TYPE_ERRORS = `
export class Wrong {
  // @ts-expect-error The guard takes a number.
  @Guard(positive) name(_text: string) {}
  // @ts-expect-error The guard wants an argument that the method may not get.
  @Guard(positive) perhaps(_amount?: number) {}
  // @ts-expect-error The guard wants an Account as this.
  @Guard(covered) take(_amount: number) {}
  // @ts-expect-error A boolean is no outcome.
  @Guard(() => true) flag() {}
  // @ts-expect-error Nor is a promise.
  @Guard(async () => success()) later() {}
  // @ts-expect-error A field is no method.
  @Guard(positive) field = 1;
  @Guard(() => success()) fewer(_a: string, _b: number) {}
  @Guard(function () { return this.field ? success() : fail({ message: "No" }); }) bare() {}
}
export const kept: number = new Account().echo(1);`;

describe.each([
  ["a standard decorator", false],
  ["an experimental decorator", true],
])("as %s", (_mode, experimentalDecorators) => {
  function load(source: string, name: string) {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, experimentalDecorators };
    const { outputText } = ts.transpileModule(source, { compilerOptions });
    expect(outputText).toContain(experimentalDecorators ? "__decorate(" : "__esDecorate(");
    return new Function("Guard", "success", "fail", `${outputText}; return ${name};`)(Guard, success, fail);
  }
  const Account = load(ACCOUNT, "Account");

  test("a sync method runs only if every guard passes, the upper one first", () => {
    const account = new Account();
    expect(account.withdraw(4)).toBe(6);
    expect(() => account.withdraw(7)).toThrow("Invariant not satisfied: Account.withdraw\n - Must be covered");
    account.balance = -5;
    expect(() => account.withdraw(-1)).toThrow(/^[^\n]*\n - Must be positive$/);
    expect(account.balance).toBe(-5);
    expect([account.withdraw.name, account.withdraw.length]).toEqual(["withdraw", 2]);
  });

  test("the error has the outcome, and its stack starts at the caller", () => {
    const caller = () => new Account().withdraw(0);
    expect.assertions(3);
    try {
      caller();
    } catch (error) {
      expect(error).toBeInstanceOf(InvariantError);
      const { outcome, stack } = error as InvariantError;
      expect(display(outcome).info).toEqual({ errorsWithoutPath: [{ message: "Must be positive", amount: 0 }] });
      expect(stack).toMatch(/Must be positive\n +at caller/);
    }
  });

  test("an async method rejects", async () => {
    const account = new Account();
    await expect(account.send(0)).rejects.toThrow(InvariantError);
    await expect(account.send(11)).rejects.toThrow("Must be covered");
    await expect(account.send(4)).resolves.toBe(6);
  });

  test("a static method has its class as this", () => {
    expect(Account.open(1)).toBe(6);
    expect(() => Account.open(6)).toThrow("Invariant not satisfied: Account.open\n - Must be within the limit");
  });

  test("anything but an outcome is a RuleError", () => {
    for (const verdict of [undefined, true, "No", { errors: [] }, Promise.reject(new Error("Late"))]) {
      expect(() => new Account().echo(verdict)).toThrow(RuleError);
    }
    expect(() => new Account().echo(true)).toThrow("The guard of echo() must return an outcome");
  });

  test.each([
    "class A { @Guard m() {} }",
    "class A { @Guard(success()) m() {} }",
    "class A { @Guard(success) field = 1 }",
    "class A { @Guard(success) get x() { return 1 } }",
    "@Guard(success) class A {}",
  ])("%s is a RuleError", (source) => {
    expect(() => load(source, "A")).toThrow(RuleError);
  });

  test("its types check", () => {
    const root = here("../../../..");
    const { config } = ts.readConfigFile(`${root}/tsconfig.base.json`, ts.sys.readFile);
    const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, experimentalDecorators };
    const file = here("account.ts");
    const imports = 'import { Guard } from "@inv/guard"; import { fail, success } from "@inv/outcome";';
    const host = ts.createCompilerHost(options);
    host.readFile = (name) => (name === file ? imports + ACCOUNT + TYPE_ERRORS : ts.sys.readFile(name));
    const program = ts.createProgram([file], options, host);
    expect(ts.formatDiagnostics(program.getSemanticDiagnostics(program.getSourceFile(file)!), host)).toBe("");
  });
});
