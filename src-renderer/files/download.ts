const KEEP_URL_MS = 10 * 60 * 1000;

/** A name that every file system takes. */
export function fileStem(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "nullcone"
  );
}

/** The desktop app asks where to save it; a browser follows its own settings. */
export function download(name: string, extension: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = `${fileStem(name)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
