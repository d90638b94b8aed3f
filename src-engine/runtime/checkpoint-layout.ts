import { isChunkName } from "./chunks";
import { InputError } from "./errors";

// A checkpoint folder, as the command line keeps it and a project file contains it.

const FORMAT = 1;
const CHUNK_SUFFIX = ".chunk";

export const MANIFEST_FILE = "nullcone-checkpoint.json";
export const MANIFEST_TEXT = `${JSON.stringify({ format: FORMAT })}\n`;

export function fileOfChunk(name: string): string {
  return name + CHUNK_SUFFIX;
}

/** Undefined for a file that is no chunk. */
export function chunkOfFile(file: string): string | undefined {
  const name = file.slice(0, -CHUNK_SUFFIX.length);
  return file.endsWith(CHUNK_SUFFIX) && isChunkName(name) ? name : undefined;
}

/** Refuses a manifest of a later format. A damaged one does no harm: each chunk states its format too. */
export function checkManifest(text: string, place: string): void {
  const format = Number(/"format"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (format > FORMAT)
    throw new InputError(
      place,
      "the checkpoint was written by a newer version of Nullcone, and is left as it is",
    );
}
