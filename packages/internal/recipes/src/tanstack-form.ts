import { allowExtraProperties } from "@inv/allow-extra-properties";
import { arrayOf } from "@inv/array-of";
import type { InferInput } from "@inv/core";
import { isEmail } from "@inv/is-email";
import { isString } from "@inv/is-string";
import { minLength } from "@inv/min-length";
import { required } from "@inv/required";
import { toStandardSchema } from "@inv/standard-schema";
import { tester } from "@inv/tester";
import { FormApi } from "@tanstack/form-core";

export const team = toStandardSchema([
  required,
  {
    name: [required, isString, minLength(2)],
    members: [required, arrayOf([required, { email: [required, isEmail] }])],
  },
]);

const isFree = async (name: string): Promise<boolean> => name !== "taken";

// The form throws if a sync validator returns a promise, so rules that wait get a schema of their own.
const teamWithFreeName = toStandardSchema([team, allowExtraProperties({ name: tester(isFree, "Must not be taken") })]);

export type Team = InferInput<typeof team>;

export const teamForm = (defaultValues: Team, save: (value: Team) => void) =>
  new FormApi({
    defaultValues,
    validators: {
      onChange: team,
      onSubmitAsync: teamWithFreeName,
    },
    onSubmit: ({ value }) => save(value),
  });
