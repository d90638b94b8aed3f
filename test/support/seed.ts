import fc from "fast-check";

// NULLCONE_SEED explores other random cases.
export const SEED = Number(process.env.NULLCONE_SEED ?? 2007);

fc.configureGlobal({ seed: SEED });
