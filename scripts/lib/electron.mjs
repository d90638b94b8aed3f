import { launcher } from "./launcher.mjs";
import { standInElectron } from "./stand-in-electron.mjs";

export const electronBinary = () => launcher().electronBinary();
export const hasDisplay = () => launcher().hasDisplay();
export const isRoot = process.getuid?.() === 0;

/** The binary of the app, or where that cannot be had and the caller allows it, a stand-in. */
export function electronForTests(mayUseStandIn) {
  const isOffered = mayUseStandIn && process.platform === "linux" && process.arch === "x64";
  return electronBinary() ?? (isOffered ? standInElectron() : undefined);
}

/** The command, on a virtual display if there is no real one. */
export function withDisplay(command) {
  return hasDisplay() ? command : ["xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", ...command];
}
