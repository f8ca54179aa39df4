import { validateValue } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isInteger } from "@inv/is-integer";
import { max } from "@inv/max";
import { min } from "@inv/min";
import { oneOf } from "@inv/one-of";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { toBoolean } from "@inv/to-boolean";
import { toNumber } from "@inv/to-number";
import { urlWith } from "@inv/url-with";

export const readConfig = () =>
  validateValue(process.env, [
    required,
    stripExtraProperties({
      DATABASE_URL: [required, emptyAsMissing, urlWith({ protocols: ["postgres"] })],
      PORT: [emptyAsMissing, toNumber, isInteger, min(1), max(65535), defaultTo(3000)],
      LOG_LEVEL: [emptyAsMissing, oneOf(["debug", "info", "error"]), defaultTo("info")],
      USE_CACHE: [emptyAsMissing, toBoolean, defaultTo(false)],
    }),
  ]);
