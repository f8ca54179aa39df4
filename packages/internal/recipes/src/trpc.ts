import { defaultTo } from "@inv/default-to";
import { isString } from "@inv/is-string";
import { max } from "@inv/max";
import { required } from "@inv/required";
import { toStandardSchema } from "@inv/standard-schema";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { initTRPC } from "@trpc/server";

const t = initTRPC.create();

export const searchProcedure = t.procedure.input(
  toStandardSchema([required, { text: [required, isString, trim], limit: [toNumber, max(100), defaultTo(20)] }]),
);

export const router = t.router({
  search: searchProcedure.query(({ input }) => `${input.limit} results for "${input.text}"`),
});
