import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Site } from "./build.js";

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** Serves the page on loopback. Port 0 is any that is free. */
export async function serve(site: Site, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(({ url = "/" }, response) => {
    const name = url.split("?")[0]!.slice(1) || "index.html";
    const body = site.get(name);
    const type = body === undefined ? "text/plain" : TYPES[extname(name)];
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": `${type}; charset=utf-8`,
      "cache-control": "no-cache",
    });
    response.end(body ?? "Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
