export type { AnyBuiltInCode, BuiltInCode, MessageCatalog, MessageEntry, ParamsByCode } from "./catalog.js";
export { setMessages } from "./set-messages.js";
