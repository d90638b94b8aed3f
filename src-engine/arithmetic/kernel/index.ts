export * from "./memory";
export * from "./merging";
export * from "./row-reduction";
