import { defaultTo } from "@inv/default-to";
import { isInteger } from "@inv/is-integer";
import { isUrl } from "@inv/is-url";
import { required } from "@inv/required";
import { toStandardSchema } from "@inv/standard-schema";
import { toBoolean } from "@inv/to-boolean";
import { toNumber } from "@inv/to-number";
import { urlWith } from "@inv/url-with";
import { createEnv } from "@t3-oss/env-core";

export const readEnv = (runtimeEnv: Record<string, string | undefined>, isServer = true) =>
  createEnv({
    server: {
      DATABASE_URL: toStandardSchema([required, urlWith({ protocols: ["postgres"] })]),
      PORT: toStandardSchema([toNumber, isInteger, defaultTo(3000)]),
      USE_CACHE: toStandardSchema([toBoolean, defaultTo(false)]),
    },
    clientPrefix: "PUBLIC_",
    client: { PUBLIC_SITE: toStandardSchema([required, isUrl]) },
    runtimeEnv,
    isServer,
    emptyStringAsUndefined: true,
  });
