// JupyterLite loads an extension as a container of Module Federation: `init` hands over the
// application's packages, and `get` asks for a module. Written out, that needs no bundler.
{
  const loading = import(new URL("plugin.js", document.currentScript.src));
  let packages;

  async function shared(name) {
    const [version] = Object.values(packages[name]);
    return (await version.get())();
  }

  (window._JUPYTERLAB ??= {})["formalisp-browser"] = {
    init(scope) {
      packages = scope;
    },
    async get() {
      const plugins = await (await loading).plugins(shared);
      return () => ({ __esModule: true, default: plugins });
    },
  };
}
