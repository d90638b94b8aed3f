import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, runNpm } from "./shell.mjs";

/** Installs the packages, unless those of the present lock file are there. */
export function install() {
  const stampFile = join(root, "node_modules", ".nullcone-lock");
  const stamp = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  console.log("Installing packages");
  runNpm(["ci", "--include=dev", "--loglevel=error"]);
  writeFileSync(stampFile, stamp);
}
