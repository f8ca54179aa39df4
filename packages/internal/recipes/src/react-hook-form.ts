import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { arrayOf } from "@inv/array-of";
import type { InferInput } from "@inv/core";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isEmail } from "@inv/is-email";
import { isInteger } from "@inv/is-integer";
import { minLength } from "@inv/min-length";
import { pipe } from "@inv/pipe";
import { required } from "@inv/required";
import { toStandardSchema } from "@inv/standard-schema";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { createFormControl } from "react-hook-form";

const booking = toStandardSchema([
  required,
  {
    name: pipe(
      required,
      trim,
      minLength(2),
      tester(async (name) => name !== "taken", "Must not be taken"),
    ),
    // An input that was left blank holds empty text.
    nights: [emptyAsMissing, toNumber, isInteger],
    guests: [required, arrayOf([required, { email: [required, isEmail] }]), minLength(1)],
  },
]);

/** In a component, `useForm` takes the same options. */
export const bookingForm = (defaultValues: InferInput<typeof booking>) =>
  createFormControl({ defaultValues, resolver: standardSchemaResolver(booking) });
