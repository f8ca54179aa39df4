import type { Infer } from "@inv/all";
import type * as sdk from "@modelcontextprotocol/sdk/types.js";
import { expectTypeOf, test } from "vitest";
import type { MessageName, MESSAGES } from "./rules.js";

type Ours = { [Name in MessageName]: Infer<(typeof MESSAGES)[Name]> };

interface Theirs {
  InitializeResult: sdk.InitializeResult;
  CancelledNotification: sdk.CancelledNotification;
  ProgressNotification: sdk.ProgressNotification;
  TaskStatusNotification: sdk.TaskStatusNotification;
  CreateTaskResult: sdk.CreateTaskResult;
  ListTasksResult: sdk.ListTasksResult;
  ListResourcesResult: sdk.ListResourcesResult;
  ListResourceTemplatesResult: sdk.ListResourceTemplatesResult;
  ReadResourceRequest: sdk.ReadResourceRequest;
  ReadResourceResult: sdk.ReadResourceResult;
  ListPromptsResult: sdk.ListPromptsResult;
  GetPromptRequest: sdk.GetPromptRequest;
  GetPromptResult: sdk.GetPromptResult;
  ListToolsRequest: sdk.ListToolsRequest;
  ListToolsResult: sdk.ListToolsResult;
  CallToolRequest: sdk.CallToolRequest;
  CallToolResult: sdk.CallToolResult;
  SetLevelRequest: sdk.SetLevelRequest;
  CompleteRequest: sdk.CompleteRequest;
  ListRootsResult: sdk.ListRootsResult;
}

declare const ours: Ours;
declare const theirs: Theirs;

test("the types are assignable to the SDK's, and the SDK's to them", () => {
  ours satisfies Theirs;
  theirs satisfies Ours;
  // Neither holds merely because a type is `any` or `never`.
  expectTypeOf<Ours["ListToolsResult"]["tools"][number]["name"]>().toEqualTypeOf<string>();
  expectTypeOf<
    { [Name in MessageName]: [Ours[Name], Theirs[Name]] extends [Ours[Name], 0] ? Name : never }[MessageName]
  >().toBeNever();
  // @ts-expect-error A request is no result.
  ours.CallToolRequest satisfies Theirs["ListToolsResult"];
});
