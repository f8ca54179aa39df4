import { validateValue } from "@inv/core";
import { required } from "@inv/required";
import { fromStandardSchema } from "@inv/standard-schema";
import { FormApi } from "@tanstack/form-core";
import type { inferRouterInputs } from "@trpc/server";
import { Hono } from "hono";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { readConfig } from "./environment.js";
import { validOrder } from "./hono.js";
import { bookingForm } from "./react-hook-form.js";
import { readEnv } from "./t3-env.js";
import { team, type Team } from "./tanstack-form.js";
import { searchProcedure, type router } from "./trpc.js";

test("a Hono handler gets the output type", () => {
  new Hono().post("/", validOrder, (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<{ email: string; lines: { sku: string; count: number }[] }>();
    return c.body(null);
  });
});

test("a tRPC procedure gets the output type, and its callers the input type", () => {
  searchProcedure.query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<{ text: string; limit: number }>();
  });
  expectTypeOf<inferRouterInputs<typeof router>["search"]>().toEqualTypeOf<{
    text: string;
    limit?: string | number | null | undefined;
  }>();
});

test("a form's values have the input type, and must fit the schema", () => {
  new FormApi({
    defaultValues: {} as Team,
    validators: { onChange: team },
    onSubmit: ({ value }) => {
      expectTypeOf(value).toEqualTypeOf<{ name: string; members: { email: string }[] }>();
    },
  });
  // @ts-expect-error The name must be a string.
  new FormApi({ defaultValues: { name: 1, members: [{ email: "" }] }, validators: { onChange: team } });
});

test("configuration is typed", () => {
  expectTypeOf(readConfig()).toEqualTypeOf<{
    DATABASE_URL: string;
    PORT: number;
    LOG_LEVEL: "debug" | "info" | "error";
    USE_CACHE: boolean;
  }>();
});

test("zod and valibot schemas carry their types", () => {
  const output = validateValue(null, [
    required,
    {
      size: fromStandardSchema(z.string().transform((text) => text.length)),
      tags: fromStandardSchema(v.optional(v.array(v.string()))),
    },
  ]);
  expectTypeOf(output).toEqualTypeOf<{ size: number; tags?: string[] | undefined }>();
});

test("react-hook-form knows the names of the fields, and submits the output type", () => {
  const form = bookingForm({ name: "", guests: [] });
  form.register("guests.0.email");
  // @ts-expect-error There is no such field.
  form.register("guests.0.mail");
  form.handleSubmit((value) => {
    expectTypeOf(value).toEqualTypeOf<{
      name: string;
      nights?: number | null | undefined;
      guests: { email: string }[];
    }>();
  });
});

test("t3-env gets the output types", () => {
  expectTypeOf(readEnv({})).toEqualTypeOf<
    Readonly<{ DATABASE_URL: string; PORT: number; USE_CACHE: boolean; PUBLIC_SITE: string }>
  >();
});
