import { serve } from "../../src-engine/tasks/serve";

const handle = serve((report) => postMessage(report));

addEventListener("message", ({ data }) => handle(data));
