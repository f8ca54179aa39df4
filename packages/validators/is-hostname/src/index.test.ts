import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isHostname } from "./index.js";

test("isHostname accepts a host name as in RFC 1123", () =>
  checkConformance(isHostname, {
    accepts: [
      "localhost",
      "A-1.Example.com",
      "example.com.",
      "xn--bcher-kva.example",
      "192.0.2.1",
      "a".repeat(63),
      `${"a.".repeat(126)}a`,
    ],
    rejects: [
      "",
      ".",
      ".a",
      "a..b",
      "-a",
      "a-",
      "a.-b",
      "a_b",
      "a:80",
      "bücher.example",
      "\u212a",
      "a\n",
      "::1",
      "a".repeat(64),
      `${"a.".repeat(126)}ab`,
      7,
    ],
    code: "isHostname",
    message: "Must be a host name",
  }));
