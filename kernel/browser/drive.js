// Keeps the worker's copy of the files in step with those that the file browser shows.
// A change is a pair of a path and its new bytes, or null if the file is gone.

// Copying a file downloads it, so those that a cell has no use for are left out.
const MEDIA = /\.(gif|jpe?g|mp[34]|pdf|png|svg|web[mp]|zip)$/i;
const NOTEBOOK = /\.ipynb$/i;
const LARGEST_FILE = 20_000_000; // bytes

export class Drive {
  #contents;
  #copied = new Map(); // for each path, the time of the version that the worker has

  constructor(contents) {
    this.#contents = contents;
  }

  // What the worker must know before it answers a request.
  async changesFor(kind, code = "") {
    const loads = /%load/i.test(code);
    if (kind !== "execute_request" && !code.includes("%")) return [];
    const files = await this.#filesIn("");
    const paths = new Set(files.map((file) => file.path));
    const gone = [...this.#copied.keys()].filter((path) => !paths.has(path));
    const stale = files
      .filter(({ path, size }) => !MEDIA.test(path) && !(size > LARGEST_FILE))
      .filter(({ path }) => loads || !NOTEBOOK.test(path))
      .filter(({ path, last_modified }) => this.#copied.get(path) !== last_modified);
    const fresh = await Promise.all(stale.map(async ({ path }) => [path, await this.#read(path)]));
    for (const path of gone) this.#copied.delete(path);
    for (const { path, last_modified } of stale) this.#copied.set(path, last_modified);
    return [...gone.map((path) => [path, null]), ...fresh];
  }

  // Keeps what a program has written.
  async store(changes) {
    for (const [path, bytes] of changes) {
      if (bytes) {
        const content = new TextDecoder().decode(bytes);
        const saved = await this.#contents.save(path, { type: "file", format: "text", content });
        this.#copied.set(path, saved.last_modified);
      } else {
        await this.#contents.delete(path);
      }
    }
  }

  forget() {
    this.#copied.clear();
  }

  async #filesIn(folder) {
    const { content } = await this.#contents.get(folder, { content: true });
    const found = content.map((entry) =>
      entry.type === "directory" ? this.#filesIn(entry.path) : entry,
    );
    return (await Promise.all(found)).flat();
  }

  async #read(path) {
    const { format, content } = await this.#contents.get(path, { content: true });
    if (format === "base64") return Uint8Array.from(atob(content), (each) => each.charCodeAt(0));
    return new TextEncoder().encode(format === "json" ? JSON.stringify(content) : content);
  }
}
