import { serve } from "../../src-engine/serve";
import { postReport } from "./post-report";

const handle = serve(postReport);

addEventListener("message", ({ data }) => handle(data));
