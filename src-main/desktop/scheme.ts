import { readFile } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { protocol } from "electron";

const SCHEME = "nullcone";

/** The user's projects are stored under this origin. It must never change. */
export const HOME_PAGE = `${SCHEME}://app/`;

const CONTENT_TYPES: Readonly<Partial<Record<string, string>>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export function isOwnPage(url: string | undefined): boolean {
  return url?.startsWith(HOME_PAGE) ?? false;
}

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveFolder(root: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    const file = join(root, pathname === "/" ? "index.html" : pathname);
    const content =
      isOwnPage(url) && file.startsWith(root + sep) ? await readFile(file).catch(() => undefined) : undefined;
    if (!content) return new Response("Not found", { status: 404 });
    return new Response(content, {
      headers: { "content-type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream" },
    });
  });
}
