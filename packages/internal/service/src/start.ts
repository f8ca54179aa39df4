import { serve } from "@hono/node-server";
import { app } from "./app.js";
import { config } from "./config.js";

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: config.PORT }, ({ port }) =>
  console.log(`Listening on http://127.0.0.1:${port}/`),
);
