// The worker's entry. It answers one request, and the page then ends it.
import type { Reply, Request } from "../exchange.js";
import { run } from "./run.js";

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  reply("started");
  reply(await run(data));
});
