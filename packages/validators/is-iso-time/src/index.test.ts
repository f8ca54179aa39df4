import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isIsoTime } from "./index.js";

test("isIsoTime accepts a time of day with no offset, with or without seconds", () =>
  checkConformance(isIsoTime, {
    accepts: ["00:00", "23:59", "23:59:59", "09:30:15.123456789"],
    rejects: [
      "",
      "9:30",
      "24:00",
      "12:60",
      "23:59:60",
      "09:30.5",
      "09:30:15.",
      "0930",
      "09:30Z",
      "09:30:15+01:00",
      "09:30\n",
      930,
    ],
    code: "isIsoTime",
    message: "Must be a valid time, such as 09:30 or 09:30:15",
  }));
