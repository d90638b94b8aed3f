import { loadBundle } from "../threads/bundle-loader";

loadBundle("engine-thread.cjs");
