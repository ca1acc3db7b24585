// Registers the kernel with JupyterLite, and opens a notebook for a newcomer.
import { Drive } from "./drive.js";
import { Kernel, Thread } from "./kernel.js";

const NAME = "formalisp";
const LOGO = new URL("logo-svg.svg", import.meta.url).href;
const SPEC = {
  name: NAME,
  display_name: NAME,
  language: NAME,
  argv: [],
  resources: { "logo-svg": LOGO, "logo-64x64": LOGO },
};

const config = JSON.parse(document.getElementById("jupyter-config-data").textContent);
const settings = config.formalisp;
let early = new Thread(settings); // Python starts while the page is still being built.

export async function plugins(shared) {
  const { IKernelClient, IKernelSpecs } = await shared("@jupyterlite/services");
  const { IServiceWorkerManager } = await shared("@jupyterlite/apputils");
  const { KernelMessage } = await shared("@jupyterlab/services");
  const { Signal } = await shared("@lumino/signaling");

  function newThread() {
    const thread = early ?? new Thread(settings);
    early = null;
    return thread;
  }

  function register(app, specs, client, serviceWorker) {
    const kernels = new Map();
    const inputAddress = new URL(`${config.baseUrl}api/stdin/${NAME}`, location).href;
    const { browsingContextId } = serviceWorker;

    async function create(options) {
      const kernel = new Kernel(options, {
        newThread,
        drive: new Drive(app.serviceManager.contents),
        input: { address: inputAddress, body: { browsingContextId, data: options.id } },
        createMessage: KernelMessage.createMessage,
        Signal,
      });
      kernels.set(kernel.id, kernel);
      kernel.disposed.connect(() => kernels.delete(kernel.id));
      return kernel;
    }

    specs.register({ spec: SPEC, create });
    serviceWorker.registerStdinHandler(NAME, (id) => kernels.get(id)?.answerToPrompt() ?? {});
    // JupyterLite's own stop button only drops the cells that wait, and never tells the kernel.
    client.interrupt = async (id) => kernels.get(id)?.interrupt();
  }

  async function welcome(app) {
    await app.restored;
    const isBlank = [...app.shell.widgets("main")].every((widget) => !widget.context);
    const isAsked = new URLSearchParams(location.search).has("path");
    const isLab = location.pathname.startsWith(`${config.baseUrl}lab/`);
    if (isLab && isBlank && !isAsked) {
      await app.commands.execute("docmanager:open", { path: settings.firstNotebook });
    }
  }

  return [
    {
      id: "formalisp-browser:kernel",
      description: "Runs Lisp and Formula Algol in the browser.",
      autoStart: true,
      requires: [IKernelSpecs, IKernelClient, IServiceWorkerManager],
      activate: register,
    },
    {
      id: "formalisp-browser:welcome",
      description: "Opens the first notebook if no other is open.",
      autoStart: true,
      activate: (app) => void welcome(app),
    },
  ];
}
