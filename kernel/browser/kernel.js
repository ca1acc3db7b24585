// The page's end of the kernel. It passes Jupyter's messages to a worker, where Python answers.

const MILLISECONDS_BETWEEN_ASKS = 10_000; // A browser ends a service worker that waits for long.
const CRASH = [
  "The browser stopped Python, which needed more stack or memory than a page may have.",
  "The kernel has started again: your notebook is safe, but its definitions must be run again.",
];

// A worker with Python in it, which takes one request at a time.
export class Thread {
  #worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });

  constructor(settings) {
    this.#worker.postMessage(settings);
  }

  // Gives {reply} or {failure}. Whatever the worker says before that goes to `hear`.
  request(request, hear) {
    return new Promise((resolve) => {
      this.#worker.onmessage = ({ data }) => (data.kind ? hear(data) : resolve(data));
      this.#worker.postMessage(request);
    });
  }

  end() {
    this.#worker.terminate();
  }
}

export class Kernel {
  ready = Promise.resolve();
  isDisposed = false;
  #sendMessage;
  #page;
  #thread;
  #lifeline;
  #prompt = null;

  constructor({ id, name, location, sendMessage }, page) {
    Object.assign(this, { id, name, location, disposed: new page.Signal(this) });
    this.#sendMessage = sendMessage;
    this.#page = page;
    this.#thread = page.newThread();
  }

  dispose() {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.#thread.end();
    this.disposed.emit();
  }

  async handleMessage(message) {
    const kind = message.header.msg_type;
    if (kind === "input_reply") return this.#prompt?.resolve({ line: message.content.value });
    const send = (channel, msgType, content) => {
      const { header: parentHeader, header: { session } } = message;
      this.#sendMessage(this.#page.createMessage({ channel, msgType, content, parentHeader, session }));
    };
    send("iopub", "status", { execution_state: "busy" });
    const reply = await this.#answer(kind, message.content, send);
    if (reply) send(message.channel, kind.replace(/request$/, "reply"), reply);
    send("iopub", "status", { execution_state: "idle" });
  }

  // A busy worker hears no messages, and sharing memory with it would take special headers. But it
  // can find out whether an address still leads anywhere, so revoking that tells it to stop.
  interrupt() {
    URL.revokeObjectURL(this.#lifeline);
    this.#prompt?.resolve({ stopped: true });
  }

  // The worker waits for this, by way of the service worker. It asks again if this gives nothing.
  async answerToPrompt() {
    const later = new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BETWEEN_ASKS, {}));
    return Promise.race([this.#prompt?.promise ?? later, later]);
  }

  async #answer(kind, content, send) {
    const { drive, input, newThread } = this.#page;
    const lifeline = (this.#lifeline = URL.createObjectURL(new Blob()));
    const warn = (error) => send("iopub", "stream", { name: "stderr", text: `${error}\n` });
    const files = (await drive.changesFor(kind, content.code).catch(warn)) ?? [];
    const request = { kind, content, folder: this.location, files, lifeline, input };
    const { reply, written, failure } = await this.#thread.request(request, (heard) => {
      const isPrompt = heard.kind === "input_request";
      if (isPrompt) this.#prompt = deferred();
      send(isPrompt ? "stdin" : "iopub", heard.kind, heard.content);
    });
    URL.revokeObjectURL(lifeline);
    this.#prompt = null;
    if (!failure) return drive.store(written).catch(warn).then(() => reply);
    this.#thread.end();
    this.#thread = newThread();
    drive.forget();
    const error = { ename: "Kernel stopped", evalue: failure, traceback: [...CRASH, failure] };
    send("iopub", "error", error);
    return { status: "error", execution_count: 0, ...error };
  }
}

function deferred() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}
