import { expect, test } from "vitest";
import { router } from "./trpc.js";

const caller = router.createCaller({});

test("the procedure gets the output", async () => {
  expect(await caller.search({ text: " tea " })).toBe('20 results for "tea"');
  expect(await caller.search({ text: "tea", limit: "5" })).toBe('5 results for "tea"');
});

test("bad input is a bad request, with every issue", async () => {
  await expect(caller.search({ limit: 500 } as never)).rejects.toMatchObject({
    code: "BAD_REQUEST",
    cause: {
      issues: [
        { path: ["text"], code: "required" },
        { path: ["limit"], code: "max" },
      ],
    },
  });
});
