import { across } from "@inv/across";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { createValidator, type Combinator, type Infer, type InferInput, type Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { partial } from "@inv/partial";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { toNumber } from "@inv/to-number";
import { expectTypeOf, test } from "vitest";
import { extend } from "./index.js";

declare function output<const R extends Rules>(rules: R): Infer<R>;
declare function input<const R extends Rules>(rules: R): InferInput<R>;
declare function logged<const R extends Rules>(rules: R): Combinator<{ branches: [R] }>;

const name = [required, isString] as const;
const level = [required, toNumber] as const;
const user = createValidator([required, stripExtraProperties({ name, level: isString })]);

test("extend infers the keys of both, and those of more win", () => {
  expectTypeOf(output(extend(user, { level }))).toEqualTypeOf<{ name: string; level: number }>();
  expectTypeOf(input(extend(user, { level }))).toEqualTypeOf<{ name: string; level: string | number }>();
  expectTypeOf(output(extend({ name }, { level }))).toEqualTypeOf<{ name: string; level: number } | null | undefined>();
  expectTypeOf(output(extend(extend(user, { level }), stripExtraProperties({ name: level })))).toEqualTypeOf<{
    name: number;
    level: number;
  }>();
});

test("extend follows wrappers, and lists whose order is forgotten", () => {
  type Both = { name: string; level: number };
  const list = [required, { name }];
  expectTypeOf(output(extend(list, { level }))).toEqualTypeOf<Both>();
  expectTypeOf(output(extend(logged([required, { name }]), { level }))).toEqualTypeOf<Both>();
  expectTypeOf(output(extend([required, across({ name }, ["name"], [])], { level }))).toEqualTypeOf<Both>();
  expectTypeOf(output(extend([required, partial({ name })], { level }))).toEqualTypeOf<{
    name?: string | undefined;
    level?: number | undefined;
  }>();
  const open = output(extend([required, allowExtraProperties({ name }, { rest: [required, isNumber] })], { level }));
  expectTypeOf(open).toEqualTypeOf<Both & { [key: string]: number }>();
});

test("the keys of a partial more are optional", () => {
  expectTypeOf(output(extend([required, { name }], partial({ level })))).toEqualTypeOf<{
    name: string;
    level?: number | undefined;
  }>();
  const deep = output(extend([required, {}], partial({ home: [required, { name }] }, { deep: true })));
  expectTypeOf(deep).toEqualTypeOf<{ home?: { name?: string | undefined } | undefined }>();
});

test("nothing is known of a shape of which nothing was", () => {
  expectTypeOf(output(extend({} as Rules, { level }))).toEqualTypeOf<unknown>();
  expectTypeOf(output(extend({ level }, {} as Rules))).toEqualTypeOf<unknown>();
});
