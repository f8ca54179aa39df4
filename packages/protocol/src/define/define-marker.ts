import { KIND } from "../contract/kind.js";

export const defineMarker = (kind: string, definition: object): never =>
  Object.assign({ version: 1, [KIND]: kind }, definition) as never;
