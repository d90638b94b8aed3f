import { parentPort, workerData } from "node:worker_threads";
import { serve } from "../../src-engine/serve";
import { restrainOptimizer } from "../threads/compiler";
import { threadRecruiter } from "../threads/followers";

const { stopFlag, threads } = workerData as { stopFlag: Int32Array; threads?: number };

restrainOptimizer();
parentPort?.on(
  "message",
  serve(
    (report) => parentPort?.postMessage(report),
    () => Atomics.load(stopFlag, 0) !== 0,
    threadRecruiter(threads),
  ),
);
