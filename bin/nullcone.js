#!/usr/bin/env node
import { existsSync } from "node:fs";
import { createRequire } from "node:module";

if (existsSync(new URL("../out/main/bundle-loader.cjs", import.meta.url))) {
  createRequire(import.meta.url)("../out/main/bundle-loader.cjs").loadBundle("cli.cjs");
} else {
  console.error("Nullcone is not built yet: run `npm run build` first.");
  process.exitCode = 2;
}
