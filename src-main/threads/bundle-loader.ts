import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { Script } from "node:vm";

// Compiling the engine is about a tenth of a short run. So the build keeps V8's bytecode, which this loader takes up.

/** V8 refuses bytecode from another version or other flags, and then compiles the source. */
const COMPILED = join(__dirname, `compiled-${process.platform}-${process.arch}`);

const requireNatively = createRequire(__filename);
const bundles = new Map<string, { readonly exports: object; readonly script: Script }>();

/** V8 checks only the length of the source, so only a bundle with its hash in its name is safe to keep. */
function isKept(name: string): boolean {
  return name.startsWith("shared-");
}

/** Like `require`, for a bundle of this folder. */
export function loadBundle(name: string): object {
  const loaded = bundles.get(name);
  if (loaded) return loaded.exports;
  const [filename, compiled] = [join(__dirname, name), join(COMPILED, name)];
  const source = `(function (exports, require, __dirname, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const cachedData = isKept(name) && existsSync(compiled) ? readFileSync(compiled) : undefined;
  const bundle = { exports: {}, script: new Script(source, { filename, cachedData }) };
  bundles.set(name, bundle);
  const load = (id: string): unknown =>
    id.startsWith("./") ? loadBundle(basename(id)) : requireNatively(id);
  const define = bundle.script.runInThisContext() as (...scope: unknown[]) => void;
  define(bundle.exports, load, __dirname, filename);
  return bundle.exports;
}

/** Keeps the bytecode of every function that has run so far. */
export function keepCompiledCode(): void {
  mkdirSync(COMPILED, { recursive: true });
  for (const [name, { script }] of bundles)
    if (isKept(name)) writeFileSync(join(COMPILED, name), script.createCachedData());
}
