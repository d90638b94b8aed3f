import { ADDING_ROWS } from "../arithmetic/modular-matrix";
import { RATIONAL_REMAINDERS } from "../arithmetic/rational-matrix";
import type { Errand } from "../runtime/errands";
import { BASIS_AT_A_PRIME } from "./modular-bases";

/** All that a follower may be asked to do. */
export const ERRANDS: readonly Errand[] = [ADDING_ROWS, RATIONAL_REMAINDERS, BASIS_AT_A_PRIME];
