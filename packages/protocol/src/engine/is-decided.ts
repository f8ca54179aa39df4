import type { Scope } from "../contract/scope.js";

/** Whether a run that needs only its verdict has failed, so that the rest of a container need not be checked. */
export const isDecided = ({ errors, settings }: Scope): boolean =>
  errors.length > 0 && errors === settings.verdictErrors;
