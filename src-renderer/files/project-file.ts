import { strFromU8, strToU8, unzipSync, type Unzipped, type Zippable, zipSync } from "fflate";
import * as v from "valibot";
import {
  checkManifest,
  chunkOfFile,
  fileOfChunk,
  MANIFEST_FILE,
  MANIFEST_TEXT,
} from "../../src-engine/runtime/checkpoint-layout";
import { digest } from "../../src-engine/runtime/chunks";
import { InputError } from "../../src-engine/runtime/errors";
import { groupBy } from "../../src-engine/runtime/lists";
import { printProblem } from "../../src-engine/tasks/problem";
import type { Records, StoredChunk } from "../store/database";
import {
  asStored,
  type Computation,
  type Item,
  type Items,
  itemSchema,
  outcomeSchema,
  parentId,
  runSchema,
} from "../store/model";
import { problemOf } from "../store/problem-of";
import { fileStem } from "./download";

// A project file is a zip archive; docs/stored-formats.md gives its layout.

const FORMAT = 1;
const MANIFEST = "nullcone-project.json";
const CONTENTS = "project.json";
const MAX_UNPACKED_BYTES = 2e9;

const manifestSchema = v.object({ format: v.number(), checksum: v.optional(v.string()) });
const contentsSchema = v.object({
  items: v.array(itemSchema),
  runs: v.array(runSchema),
  outcomes: v.array(outcomeSchema),
  folders: v.array(v.object({ computationId: v.string(), path: v.string() })),
});

const PARENT_KINDS: Readonly<Record<Item["kind"], readonly (Item["kind"] | undefined)[]>> = {
  project: [undefined],
  variety: ["project"],
  group: ["variety"],
  computation: ["group", "variety"],
};

function problemFile(items: Items, computation: Computation): string {
  try {
    return printProblem(problemOf(items, computation));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return "# The input of this computation is not complete yet.\n";
  }
}

export function writeProjectFile({ items, runs, outcomes, chunks }: Records): Uint8Array<ArrayBuffer> {
  if (chunks.reduce((total, { bytes }) => total + bytes.length, 0) > 0.9 * MAX_UNPACKED_BYTES) {
    throw new InputError(
      "",
      "the checkpoints are too large for one file; export the computations one by one",
    );
  }
  const byId = new Map(items.map((item) => [item.id, item]));
  const chunksOf = groupBy(chunks, ({ computationId }) => computationId);
  const files: Zippable = {};
  const folders = items
    .filter((item) => item.kind === "computation")
    .map((computation, index) => {
      const path = `${index + 1}-${fileStem(computation.name)}`;
      files[`${path}/problem.toml`] = strToU8(problemFile(byId, computation));
      files[`${path}/checkpoint/${MANIFEST_FILE}`] = strToU8(MANIFEST_TEXT);
      for (const { name, bytes } of chunksOf.get(computation.id) ?? [])
        files[`${path}/checkpoint/${fileOfChunk(name)}`] = [bytes, { level: 0 }];
      return { computationId: computation.id, path };
    });
  const contents = strToU8(JSON.stringify({ items, runs, outcomes, folders }));
  const manifest = strToU8(JSON.stringify({ format: FORMAT, checksum: digest(contents) }));
  return zipSync({ [MANIFEST]: manifest, [CONTENTS]: contents, ...files }, { level: 1 });
}

function damaged(): InputError {
  return new InputError("", "it is damaged, or is not a Nullcone project");
}

function unpack(archive: Uint8Array): Unzipped {
  let total = 0;
  return unzipSync(archive, {
    filter: ({ originalSize }) => {
      total += originalSize;
      if (total > MAX_UNPACKED_BYTES) throw new InputError("", "it unpacks to more than the limit of 2 GB");
      return true;
    },
  });
}

function readContents(files: Unzipped): v.InferOutput<typeof contentsSchema> {
  const { format, checksum } = v.parse(manifestSchema, JSON.parse(strFromU8(files[MANIFEST])));
  if (format > FORMAT) throw new InputError("", "it was written by a newer version of Nullcone");
  if (checksum !== digest(files[CONTENTS])) throw damaged();
  const contents = v.parse(contentsSchema, JSON.parse(strFromU8(files[CONTENTS])));
  const kinds = new Map(contents.items.map(({ id, kind }) => [id, kind]));
  const projects = contents.items.filter(({ kind }) => kind === "project");
  const isPlaced = (item: Item): boolean =>
    PARENT_KINDS[item.kind].includes(kinds.get(parentId(item) ?? "")) &&
    (item.kind === "project" || item.projectId === projects[0].id);
  if (projects.length !== 1 || kinds.size !== contents.items.length || !contents.items.every(isPlaced))
    throw damaged();
  return contents;
}

function readArchive(archive: Uint8Array): Records {
  const files = unpack(archive);
  const { items, runs, outcomes, folders } = readContents(files);
  const ids = new Map(items.map(({ id }) => [id, crypto.randomUUID()]));
  const renew = <T extends object>(record: T): T => {
    const entries = Object.entries(record).map(([key, value]: [string, unknown]) => {
      if (key !== "id" && !key.endsWith("Id")) return [key, value];
      if (!ids.has(value as string)) throw damaged();
      return [key, ids.get(value as string)];
    });
    return Object.fromEntries(entries) as T;
  };
  const owners = new Map(
    folders.map(renew).map(({ path, computationId }) => [path.normalize(), computationId]),
  );
  const chunks = Object.entries(files).flatMap(([path, bytes]): StoredChunk[] => {
    const [folder, , file = ""] = path.split("/");
    const computationId = owners.get(folder.normalize());
    if (file === MANIFEST_FILE) checkManifest(strFromU8(bytes), "");
    const name = chunkOfFile(file);
    return computationId && name ? [{ computationId, name, bytes }] : [];
  });
  return {
    items: items.map(renew),
    runs: runs.map(renew).map(asStored),
    outcomes: outcomes.map(renew),
    chunks,
  };
}

/** The records of a project file, under new ids, so that importing never overwrites anything. */
export function readProjectFile(archive: Uint8Array): Records {
  try {
    return readArchive(archive);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}
