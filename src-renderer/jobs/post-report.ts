import { buffersOf } from "../../src-engine/runtime/chunks";
import type { Report, VerificationReport } from "../../src-engine/tasks/protocol";

/** From a worker. A checkpoint is given away, since a copy of many megabytes would hold up the window. */
export function postReport(report: Report | VerificationReport): void {
  postMessage(report, { transfer: report.type === "journal" ? buffersOf(report.update) : [] });
}
