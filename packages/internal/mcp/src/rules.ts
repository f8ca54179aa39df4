import * as inv from "@inv/all";

const { allowExtraProperties: open, anyProperty, arrayOf, either, equals, extend, notNull, oneOf, required } = inv;
const { isBoolean, isNumber, isSafeInteger, isString, rules, variant } = inv;

// The protocol has no `null` but for a task's `ttl`, so what is optional refuses it.
const text = rules(required, isString);
const maybeText = rules(notNull, isString);
const maybeNumber = rules(notNull, isNumber);
const maybeFlag = rules(notNull, isBoolean);
const maybeTexts = rules(notNull, arrayOf(text));
const maybeData = rules(notNull, inv.isPlainObject);
const maybeTextsByName = rules(notNull, anyProperty({ value: text }));
const base64 = rules(required, inv.isBase64);
const id = either([isString, isSafeInteger]);
const role = rules(required, oneOf(["user", "assistant"]));
const level = rules(required, oneOf(["debug", "info", "notice", "warning", "error", "critical", "alert", "emergency"]));

/** An object or an array, whatever it holds. */
const isObject = inv.defineValidator({
  code: "isObject",
  message: "Must be an object",
  test: (value: unknown): value is object => typeof value === "object",
  jsonSchema: { type: ["object", "array"] },
});
const maybeObject = rules(notNull, isObject);
const maybeObjectsByName = rules(notNull, anyProperty({ value: [required, isObject] }));

const withMeta = {
  _meta: rules(
    notNull,
    open({ progressToken: [notNull, id], "io.modelcontextprotocol/related-task": [notNull, { taskId: text }] }),
  ),
};
const result = open(withMeta);
const page = extend(result, { nextCursor: maybeText });
const pageParams = extend(withMeta, { cursor: maybeText });

const icon = {
  src: text,
  mimeType: maybeText,
  sizes: maybeTexts,
  theme: rules(notNull, oneOf(["light", "dark"])),
};
const named = {
  name: text,
  title: maybeText,
  description: maybeText,
  icons: rules(notNull, arrayOf([required, icon])),
};
const listed = extend(named, { _meta: maybeData });
const annotated = {
  annotations: rules(notNull, {
    audience: [notNull, arrayOf(role)],
    priority: [maybeNumber, inv.min(0), inv.max(1)],
    lastModified: [notNull, inv.isIsoDateTime],
  }),
  _meta: maybeData,
};

const resourceLike = extend(extend(named, annotated), { mimeType: maybeText });
const resource = extend(resourceLike, { uri: text, size: maybeNumber });
const contents = { uri: text, mimeType: maybeText, _meta: maybeData };
const resourceContents = rules(required, either([extend(contents, { text }), extend(contents, { blob: base64 })]));

const media = extend(annotated, { data: base64, mimeType: text });
const content = rules(
  required,
  variant("type", {
    text: extend(annotated, { text }),
    image: media,
    audio: media,
    resource_link: resource,
    resource: extend(annotated, { resource: resourceContents }),
  }),
);

const objectSchema = open({ type: [required, equals("object")], properties: maybeObjectsByName, required: maybeTexts });
const tool = extend(listed, {
  inputSchema: [required, objectSchema],
  outputSchema: [notNull, objectSchema],
  annotations: [
    notNull,
    {
      title: maybeText,
      readOnlyHint: maybeFlag,
      destructiveHint: maybeFlag,
      idempotentHint: maybeFlag,
      openWorldHint: maybeFlag,
    },
  ],
  execution: [notNull, { taskSupport: [notNull, oneOf(["required", "optional", "forbidden"])] }],
});

const prompt = extend(listed, {
  arguments: [notNull, arrayOf([required, extend(inv.pick(named, ["name", "description"]), { required: maybeFlag })])],
});

const task = {
  taskId: text,
  status: rules(required, oneOf(["working", "input_required", "completed", "failed", "cancelled"])),
  ttl: rules(inv.defined, isNumber),
  createdAt: text,
  lastUpdatedAt: text,
  pollInterval: maybeNumber,
  statusMessage: maybeText,
};

const changing = { listChanged: maybeFlag };
const serverCapabilities = {
  experimental: maybeObjectsByName,
  logging: maybeObject,
  completions: maybeObject,
  prompts: rules(notNull, changing),
  resources: rules(notNull, extend(changing, { subscribe: maybeFlag })),
  tools: rules(notNull, changing),
  tasks: rules(
    notNull,
    open({
      list: maybeObject,
      cancel: maybeObject,
      requests: [notNull, open({ tools: [notNull, open({ call: maybeObject })] })],
    }),
  ),
  extensions: maybeObjectsByName,
};

/** Every message drops the keys that it does not know, but where a shape is open. */
const message = <const R extends inv.Rules>(shape: R) =>
  inv.stripExtraProperties(rules(required, shape), { deep: true });

/** A request or a notification. */
const call = <const Method extends string, const Params extends inv.Rules>(method: Method, params: Params) =>
  message({ method: [required, equals(method)], params });

/** Rules for twenty types of message, by the names that the SDK gives them. */
export const MESSAGES = {
  InitializeResult: message(
    extend(result, {
      protocolVersion: text,
      capabilities: [required, serverCapabilities],
      serverInfo: [required, extend(named, { version: text, websiteUrl: maybeText })],
      instructions: maybeText,
    }),
  ),
  CancelledNotification: call("notifications/cancelled", [
    required,
    extend(withMeta, { requestId: [notNull, id], reason: maybeText }),
  ]),
  ProgressNotification: call("notifications/progress", [
    required,
    extend(withMeta, {
      progressToken: [required, id],
      progress: [required, isNumber],
      total: maybeNumber,
      message: maybeText,
    }),
  ]),
  TaskStatusNotification: call("notifications/tasks/status", [required, extend(withMeta, task)]),
  CreateTaskResult: message(extend(result, { task: [required, task] })),
  ListTasksResult: message(extend(page, { tasks: [required, arrayOf([required, task])] })),
  ListResourcesResult: message(extend(page, { resources: [required, arrayOf([required, resource])] })),
  ListResourceTemplatesResult: message(
    extend(page, { resourceTemplates: [required, arrayOf([required, extend(resourceLike, { uriTemplate: text })])] }),
  ),
  ReadResourceRequest: call("resources/read", [required, extend(withMeta, { uri: text })]),
  ReadResourceResult: message(extend(result, { contents: [required, arrayOf(resourceContents)] })),
  ListPromptsResult: message(extend(page, { prompts: [required, arrayOf([required, prompt])] })),
  GetPromptRequest: call("prompts/get", [required, extend(withMeta, { name: text, arguments: maybeTextsByName })]),
  GetPromptResult: message(
    extend(result, { description: maybeText, messages: [required, arrayOf([required, { role, content }])] }),
  ),
  ListToolsRequest: call("tools/list", [notNull, pageParams]),
  ListToolsResult: message(extend(page, { tools: [required, arrayOf([required, tool])] })),
  CallToolRequest: call("tools/call", [
    required,
    extend(withMeta, { task: [notNull, { ttl: maybeNumber }], name: text, arguments: maybeData }),
  ]),
  CallToolResult: message(
    extend(result, {
      content: [notNull, arrayOf(content), inv.defaultTo([])],
      structuredContent: maybeData,
      isError: maybeFlag,
    }),
  ),
  SetLevelRequest: call("logging/setLevel", [required, extend(withMeta, { level })]),
  CompleteRequest: call("completion/complete", [
    required,
    extend(withMeta, {
      ref: [required, variant("type", { "ref/prompt": { name: text }, "ref/resource": { uri: text } })],
      argument: [required, { name: text, value: text }],
      context: [notNull, { arguments: maybeTextsByName }],
    }),
  ]),
  ListRootsResult: message(
    extend(result, {
      roots: [
        required,
        arrayOf([required, { uri: [text, inv.startsWith("file://")], name: maybeText, _meta: maybeData }]),
      ],
    }),
  ),
};

export type MessageName = keyof typeof MESSAGES;
