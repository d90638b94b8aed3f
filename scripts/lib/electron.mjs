import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { root } from "./shell.mjs";

const DOWNLOAD_MS = 5 * 60 * 1000;

/** The path of Electron's binary, which its package fetches on first use; undefined if it cannot. */
export function electronBinary() {
  const script = 'console.log("\\n" + require("electron"))';
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=commonjs", "-e", script], {
    cwd: root,
    encoding: "utf8",
    timeout: DOWNLOAD_MS,
  });
  const path = status === 0 ? stdout.trim().split("\n").at(-1) : undefined;
  return path && existsSync(path) ? path : undefined;
}

export function hasDisplay() {
  return process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export const isRoot = process.getuid?.() === 0;
