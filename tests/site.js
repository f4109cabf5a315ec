import { readFileSync } from "node:fs";
import { createServer } from "node:http";

/** A loopback site that serves a folder, and whatever a test puts on it. */
export async function site(folder) {
  const pages = new Map();
  const server = createServer(({ url }, response) => {
    try {
      const { body, headers } = pages.get(url) ?? { body: readFileSync(new URL(url.slice(1), folder)) };
      response
        .writeHead(200, {
          "content-type": `text/${url.endsWith(".js") ? "javascript" : "html"}; charset=utf-8`,
          ...headers,
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    put(path, body, headers = {}) {
      pages.set(path, { body, headers });
      return origin + path;
    },
    close: () => server.close().closeAllConnections(),
  };
}
