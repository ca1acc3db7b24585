// Runs Python, away from the page. The first message has the settings, and each other a request.

const SIGINT = 2;
const SIGALRM = 14;
const MILLISECONDS_BETWEEN_ALARMS = 50;
const ALARMS_BETWEEN_LOOKS_AT_LIFELINE = 4;
const POLLS_BETWEEN_LOOKS_AT_CLOCK = 16;
const DRIVE = "/drive";
const NO_INPUT =
  "This page cannot ask for input. That needs a service worker, which a browser allows only " +
  "if the address starts with https or is localhost.";

let pyodide;
let request; // the one that is being answered

self.onmessage = ({ data: settings }) => {
  const started = start(settings);
  self.onmessage = async ({ data }) => {
    try {
      postMessage(answer(await started, data));
    } catch (error) {
      postMessage({ failure: String(error) });
    }
  };
};

async function start({ version, environment }) {
  const packages = fetch("formalisp.zip").then((response) => response.arrayBuffer());
  const { loadPyodide } = await import("./pyodide/pyodide.js");
  pyodide = await loadPyodide({ indexURL: new URL("pyodide/", location).href, env: environment });
  pyodide.unpackArchive(await packages, "zip", { extractDir: pyodide._api.sitepackages });
  // A student's own lisp.py must not shadow ours, and nothing outlives the page to need bytecode.
  pyodide.runPython("import sys; sys.path.remove(''); sys.dont_write_bytecode = True");
  const { Worker } = pyodide.pyimport("formalisp.hosts.browser.worker");
  const worker = Worker({ publish, prompt, memory }, version);
  pyodide.setInterruptBuffer(signals);
  return worker;
}

function answer(worker, asked) {
  request = asked;
  for (const [path, bytes] of request.files) copyIn(`${DRIVE}/${path}`, bytes);
  const folder = `${DRIVE}/${request.folder}`;
  pyodide.FS.mkdirTree(folder);
  const before = new Map(versionsIn(DRIVE));
  const reply = JSON.parse(worker.answer(request.kind, JSON.stringify(request.content), folder));
  return { reply, written: changesSince(before) };
}

function copyIn(path, bytes) {
  const { FS, PATH } = pyodide;
  FS.mkdirTree(PATH.dirname(path));
  if (bytes) FS.writeFile(path, bytes);
  else if (FS.analyzePath(path).exists) FS.unlink(path);
}

function* versionsIn(folder) {
  const { FS } = pyodide;
  for (const name of FS.readdir(folder).filter((name) => name !== "." && name !== "..")) {
    const path = `${folder}/${name}`;
    const { mode, mtime, size } = FS.lstat(path);
    if (FS.isDir(mode)) yield* versionsIn(path);
    else yield [path, `${mtime.getTime()} ${size}`];
  }
}

// In the form that drive.js uses: pairs of a path and its new bytes, or null if it is gone.
function changesSince(before) {
  const after = new Map(versionsIn(DRIVE));
  const paths = [...new Set([...before.keys(), ...after.keys()])];
  return paths
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) => [path.slice(DRIVE.length + 1), after.has(path) ? pyodide.FS.readFile(path) : null]);
}

function publish(kind, content) {
  postMessage({ kind, content: JSON.parse(content) });
}

function prompt() {
  const { address, body } = request.input;
  const ask = (body) => waitFor("POST", address, JSON.stringify(body));
  if (!isSecureContext) return JSON.stringify({ problem: NO_INPUT });
  postMessage({ kind: "input_request", content: { prompt: "", password: false } });
  let answer;
  do answer = ask(body);
  while (answer === "{}");
  if (answer && JSON.parse(answer).stopped) request.lifeline = null;
  return answer ?? JSON.stringify({ problem: NO_INPUT });
}

// The text at an address, or null.
function waitFor(method, address, body) {
  const exchange = new XMLHttpRequest();
  try {
    exchange.open(method, address, false);
    exchange.send(body);
  } catch {
    return null;
  }
  return exchange.status === 200 ? exchange.responseText : null;
}

// Pyodide takes this for shared memory, and keeps reading from it the number of a signal.
const signals = {
  polls: 0,
  alarms: 0,
  nextAlarm: 0,
  set 0(_cleared) {},
  get 0() {
    if (++this.polls % POLLS_BETWEEN_LOOKS_AT_CLOCK || performance.now() < this.nextAlarm) return 0;
    const isDue = request.lifeline && ++this.alarms % ALARMS_BETWEEN_LOOKS_AT_LIFELINE === 0;
    const isStopped = isDue && waitFor("GET", request.lifeline) === null;
    if (isStopped) request.lifeline = null;
    this.nextAlarm = performance.now() + MILLISECONDS_BETWEEN_ALARMS;
    return isStopped ? SIGINT : SIGALRM;
  },
};

// The heap never shrinks, so its size says too much. Counting what is in use takes long, and so is
// done only when it has grown, and otherwise for a small share of the time.
const SHARE_OF_TIME_FOR_COUNTING = 1 / 50;
const heap = { size: 0, used: 0, nextCount: 0 };

function memory() {
  const runtime = pyodide._module;
  const start = performance.now();
  if (runtime.HEAP8.length > heap.size || start > heap.nextCount) {
    heap.report ??= runtime._PyMem_RawMalloc(40); // for a struct mallinfo, of ten words
    runtime._mallinfo(heap.report);
    heap.used = runtime.HEAPU32[heap.report / 4 + 7]; // uordblks
    heap.size = runtime.HEAP8.length;
    heap.nextCount = start + (performance.now() - start) / SHARE_OF_TIME_FOR_COUNTING;
  }
  return heap.used;
}
