/** The text of `JSON.stringify(value, undefined, 2)`, in pieces. A result can be longer than the longest string. */
export function* jsonPieces(value: unknown, indent: string = "\n"): Generator<string> {
  const isList = Array.isArray(value);
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  const written = entries.filter(([, entry]) => isList || entry !== undefined);
  if (written.length === 0) return void (yield JSON.stringify(value ?? null));
  for (const [place, [key, entry]] of written.entries()) {
    yield `${place > 0 ? "," : isList ? "[" : "{"}${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}`;
    yield* jsonPieces(entry, `${indent}  `);
  }
  yield indent + (isList ? "]" : "}");
}
