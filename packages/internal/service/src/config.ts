import {
  defaultTo,
  fromForm,
  isInteger,
  max,
  min,
  required,
  stripExtraProperties,
  toNumber,
  validateValue,
} from "@inv/all";

export const config = validateValue(process.env, [
  required,
  fromForm(
    stripExtraProperties({
      PORT: [toNumber, isInteger, min(0), max(65535), defaultTo(3000)],
      MAX_PHOTO_BYTES: [toNumber, isInteger, min(1), defaultTo(1_000_000)],
    }),
  ),
]);
