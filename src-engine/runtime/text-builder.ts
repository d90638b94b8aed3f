const CHUNK_LENGTH = 4096;

/** Joins millions of short pieces, several times as quickly as an array of them is joined. */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private readonly codes: number[] = [];
  private length = 0;

  /** Leaves out the characters before `start`. */
  append(piece: string, start: number = 0): void {
    const { codes } = this;
    let { length } = this;
    for (let i = start; i < piece.length; i++) {
      codes[length++] = piece.charCodeAt(i);
      if (length < CHUNK_LENGTH) continue;
      this.chunks.push(String.fromCharCode(...codes));
      length = 0;
    }
    this.length = length;
  }

  finish(): string {
    return [...this.chunks, String.fromCharCode(...this.codes.slice(0, this.length))].join("");
  }
}
