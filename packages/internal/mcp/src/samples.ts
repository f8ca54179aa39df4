import type { Random } from "../../conformance/src/random-values.js";
import type { MessageName } from "./rules.js";

/** Makes a part of a message, or `undefined` to leave it out. */
type Maker = (random: Random) => unknown;
type Makers = Record<string, Maker>;

const oneOf =
  (...values: unknown[]): Maker =>
  (random) =>
    structuredClone(values[random(values.length)]);
const anyOf =
  (...makers: Maker[]): Maker =>
  (random) =>
    makers[random(makers.length)]!(random);
const maybe =
  (make: Maker): Maker =>
  (random) =>
    random(2) ? make(random) : undefined;
const list =
  (make: Maker): Maker =>
  (random) =>
    Array.from({ length: random(4) }, () => make(random));

/** An object with every key of `always`, some of `sometimes`, and now and then one that no schema knows. */
const object =
  (always: Makers, sometimes: Makers = {}): Maker =>
  (random) => {
    const entries = [
      ...Object.entries(always).map(([key, make]) => [key, make(random)]),
      ...Object.entries(sometimes).map(([key, make]) => [key, maybe(make)(random)]),
      ["vendorHint", random(8) ? undefined : data(random)],
    ];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };

const text = oneOf("search", "Reads the files of a project", "", "größe");
const uri = oneOf("file:///project/notes.md", "file:///project/src/main.ts");
const mimeType = oneOf("text/plain", "image/png");
const number = oneOf(0, 1, 2.5, 60000);
const flag = oneOf(true, false);
const id = oneOf(1, 42, "a1");
const base64 = oneOf("aGVsbG8=", "AAECAwQF", "");
const time = oneOf("2025-03-04T09:30:00Z", "2024-02-29T23:59:59.5+01:00");
const role = oneOf("user", "assistant");
const data = oneOf({}, { query: "cats", limit: 10 }, { nested: { items: [1, null] } });
const textsByName = oneOf({}, { language: "en", style: "short" });
const objectsByName = oneOf({}, { query: { type: "string" }, limit: { type: "integer", minimum: 1 } });

const withMeta = {
  _meta: object({}, { progressToken: id, "io.modelcontextprotocol/related-task": object({ taskId: text }) }),
};
const page = { ...withMeta, nextCursor: text };
const described = {
  title: text,
  description: text,
  icons: list(object({ src: uri }, { mimeType, sizes: list(oneOf("48x48", "any")), theme: oneOf("light", "dark") })),
};
const annotated = {
  annotations: object({}, { audience: list(role), priority: oneOf(0, 0.5, 1), lastModified: time }),
  _meta: data,
};
const aboutResource = { ...described, ...annotated, mimeType, size: number };
const contents = anyOf(object({ uri, text }, { mimeType, _meta: data }), object({ uri, blob: base64 }, { mimeType }));
const content = anyOf(
  object({ type: oneOf("text"), text }, annotated),
  object({ type: oneOf("image", "audio"), data: base64, mimeType }, annotated),
  object({ type: oneOf("resource_link"), name: text, uri }, aboutResource),
  object({ type: oneOf("resource"), resource: contents }, annotated),
);
const objectSchema = object({ type: oneOf("object") }, { properties: objectsByName, required: list(text) });
const hints = { readOnlyHint: flag, destructiveHint: flag, idempotentHint: flag, openWorldHint: flag };
const tool = object(
  { name: text, inputSchema: objectSchema },
  {
    ...described,
    outputSchema: objectSchema,
    annotations: object({}, { title: text, ...hints }),
    execution: object({}, { taskSupport: oneOf("required", "optional", "forbidden") }),
    _meta: data,
  },
);
const prompt = object(
  { name: text },
  { ...described, arguments: list(object({ name: text }, { description: text, required: flag })), _meta: data },
);
const task = (more: Makers = {}): Maker =>
  object(
    {
      taskId: text,
      status: oneOf("working", "input_required", "completed", "failed", "cancelled"),
      ttl: oneOf(null, 60000),
      createdAt: time,
      lastUpdatedAt: time,
    },
    { pollInterval: number, statusMessage: text, ...more },
  );
const capabilities = object(
  {},
  {
    experimental: objectsByName,
    logging: data,
    completions: data,
    prompts: object({}, { listChanged: flag }),
    resources: object({}, { listChanged: flag, subscribe: flag }),
    tools: object({}, { listChanged: flag }),
    tasks: object({}, { list: data, cancel: data, requests: object({}, { tools: object({}, { call: data }) }) }),
    extensions: objectsByName,
  },
);

const call = (method: string, params: Maker): Maker => object({ method: oneOf(method), params });
const params = (always: Makers, sometimes: Makers = {}): Maker => object(always, { ...withMeta, ...sometimes });

const MAKERS: Record<MessageName, Maker> = {
  InitializeResult: params(
    {
      protocolVersion: oneOf("2025-11-25"),
      capabilities,
      serverInfo: object({ name: text, version: oneOf("1.2.0") }, { ...described, websiteUrl: uri }),
    },
    { instructions: text },
  ),
  CancelledNotification: call("notifications/cancelled", params({}, { requestId: id, reason: text })),
  ProgressNotification: call(
    "notifications/progress",
    params({ progressToken: id, progress: number }, { total: number, message: text }),
  ),
  TaskStatusNotification: call("notifications/tasks/status", task(withMeta)),
  CreateTaskResult: params({ task: task() }),
  ListTasksResult: object({ tasks: list(task()) }, page),
  ListResourcesResult: object({ resources: list(object({ name: text, uri }, aboutResource)) }, page),
  ListResourceTemplatesResult: object(
    { resourceTemplates: list(object({ name: text, uriTemplate: oneOf("file:///{path}") }, aboutResource)) },
    page,
  ),
  ReadResourceRequest: call("resources/read", params({ uri })),
  ReadResourceResult: params({ contents: list(contents) }),
  ListPromptsResult: object({ prompts: list(prompt) }, page),
  GetPromptRequest: call("prompts/get", params({ name: text }, { arguments: textsByName })),
  GetPromptResult: params({ messages: list(object({ role, content })) }, { description: text }),
  ListToolsRequest: call("tools/list", maybe(params({}, { cursor: text }))),
  ListToolsResult: object({ tools: list(tool) }, page),
  CallToolRequest: call("tools/call", params({ name: text }, { arguments: data, task: object({}, { ttl: number }) })),
  CallToolResult: params({}, { content: list(content), structuredContent: data, isError: flag }),
  SetLevelRequest: call(
    "logging/setLevel",
    params({ level: oneOf("debug", "info", "notice", "warning", "error", "critical", "alert", "emergency") }),
  ),
  CompleteRequest: call(
    "completion/complete",
    params(
      {
        ref: anyOf(object({ type: oneOf("ref/prompt"), name: text }), object({ type: oneOf("ref/resource"), uri })),
        argument: object({ name: text, value: text }),
      },
      { context: object({}, { arguments: textsByName }) },
    ),
  ),
  ListRootsResult: params({ roots: list(object({ uri }, { name: text, _meta: data })) }),
};

/** A valid message, as `JSON.parse` could give it. Some have keys that no schema knows. */
export const sampleMessage = (name: MessageName, random: Random): unknown => MAKERS[name](random);

type Holder = Record<string, unknown>;

/** Each property and item at any depth. */
const spotsIn = (value: unknown): [holder: Holder, key: string][] =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, item]) => [[value as Holder, key], ...spotsIn(item)])
    : [];

const junk = oneOf(null, true, 0, -1, 1.5, 2 ** 53, "", "a?", "text", "2025-02-30T00:00:00Z", [], [null], {}, { a: 1 });

/** A copy with one spot removed, replaced, wrapped in an array or given a neighbour. It may still be valid. */
export function mutated(message: unknown, random: Random): unknown {
  const root = { message: structuredClone(message) };
  const spots = spotsIn(root);
  const [holder, key] = spots[random(spots.length)]!;
  const change = holder === root ? 2 + random(3) : random(5);
  if (change === 0 && Array.isArray(holder)) holder.splice(Number(key), 1);
  else if (change === 0) delete holder[key];
  else if (change === 1) holder[Array.isArray(holder) ? holder.length : spots[random(spots.length)]![1]] = junk(random);
  else holder[key] = change === 2 ? [holder[key]] : junk(random);
  return root.message;
}
