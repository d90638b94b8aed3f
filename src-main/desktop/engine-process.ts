import { serve } from "../../src-engine/serve";
import { restrainOptimizer } from "../threads/compiler";
import { threadRecruiter } from "../threads/followers";

const ORPHAN_CHECK_MS = 500;

const mainProcess = Number(process.argv.at(-1));
let lastCheck = Date.now();

/** A busy engine never hears that the app was killed, and would compute on for nobody. */
function exitIfOrphaned(): boolean {
  if (Date.now() - lastCheck < ORPHAN_CHECK_MS) return false;
  lastCheck = Date.now();
  try {
    process.kill(mainProcess, 0);
  } catch {
    process.exit(1);
  }
  return false;
}

restrainOptimizer();
process.parentPort.once("message", ({ ports: [port] }) => {
  const handle = serve((report) => port.postMessage(report), exitIfOrphaned, threadRecruiter());
  port.on("message", ({ data }) => handle(data));
  port.start();
});
