import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { root } from "./shell.mjs";

/** Serves the built workbench on loopback, and resolves to the server and its address. */
export function serveWorkbench(port) {
  const server = createServer(sirv(join(root, "out", "renderer"), { dev: true }));
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () =>
      resolve({ server, url: `http://127.0.0.1:${server.address().port}/` }),
    );
  });
}
