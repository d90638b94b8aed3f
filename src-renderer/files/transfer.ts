import { counted } from "../../src-engine/export/formula";
import { checkManifest, chunkOfFile, MANIFEST_FILE } from "../../src-engine/runtime/checkpoint-layout";
import type { Chunk } from "../../src-engine/runtime/chunks";
import { InputError } from "../../src-engine/runtime/errors";
import { parseProblem } from "../../src-engine/tasks/problem";
import type { Workbench } from "../shell/workbench";
import type { StoredChunk } from "../store/database";
import { type Computation, dependents, displayName, type Item, lineage, type Outcome } from "../store/model";
import { projectFromProblem } from "../store/new-items";
import { download } from "./download";
import { readProjectFile, writeProjectFile } from "./project-file";

/** Saves a project, or one computation with what it rests on, as a project file. */
export async function exportItem({ store }: Workbench, item: Item): Promise<void> {
  const all = store.items.value;
  const items = [...new Set([...lineage(all, item), ...dependents(all, item)])]
    .filter(({ deletedAt }) => deletedAt === undefined)
    .sort((a, b) => a.createdAt - b.createdAt);
  const outcomes: Outcome[] = [];
  const chunks: StoredChunk[] = [];
  for (const { id } of items.filter(({ kind }) => kind === "computation")) {
    outcomes.push(...Object.values(await store.readOutcomes(id)));
    for (const chunk of await store.readChunks(id)) chunks.push({ ...chunk, computationId: id });
  }
  const runs = items.flatMap(({ id }) => store.runs.value.get(id) ?? []);
  download(displayName(item), "nullcone", writeProjectFile({ items, runs, outcomes, chunks }));
}

/** Opens a project file or a problem file as a new project. */
export async function openFile(workbench: Workbench, file: File): Promise<void> {
  if (/\.toml$/i.test(file.name)) {
    workbench.add(
      ...projectFromProblem(parseProblem(await file.text()), file.name.replace(/\.toml$/i, "")).items,
    );
    return;
  }
  const records = readProjectFile(new Uint8Array(await file.arrayBuffer()));
  await workbench.store.importRecords(records);
  const computations = records.items.filter(({ kind }) => kind === "computation");
  const [shown] =
    computations.length === 1 ? computations : records.items.filter(({ kind }) => kind === "project");
  workbench.show(shown.id);
}

/** Adds the work in a folder that `nullcone run --checkpoint` wrote. Work on another problem is never used. */
export async function loadCheckpoint(
  workbench: Workbench,
  { id }: Computation,
  files: readonly File[],
): Promise<void> {
  for (const file of files.filter(({ name }) => name === MANIFEST_FILE)) checkManifest(await file.text(), "");
  const added: Chunk[] = [];
  for (const file of files) {
    const name = chunkOfFile(file.name);
    if (name) added.push({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }
  if (added.length === 0) throw new InputError("", "the folder holds no saved work");
  workbench.store.saver.saveJournal(id, { added, dropped: [] });
  workbench.notice.set({
    text: `Loaded ${counted(added.length, "part")} of a checkpoint. The next run takes them up.`,
  });
}
