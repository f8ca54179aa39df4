import { isInstanceOf } from "@inv/is-instance-of";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import type { Infer, Rules } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import { hasProperties } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;

test("hasProperties infers the properties as they came, and keeps what was known", () => {
  expectTypeOf(output([required, hasProperties({ port: [required, toNumber], host: isString })])).toEqualTypeOf<{
    port: string | number;
    host?: string | null | undefined;
  }>();
  expectTypeOf(output([required, isInstanceOf(Error), hasProperties({ message: isString })])).toEqualTypeOf<Error>();
  const coded = output([required, isInstanceOf(Error), hasProperties({ code: [required, isString] })]);
  expectTypeOf(coded).toEqualTypeOf<Error & { code: string }>();
});
