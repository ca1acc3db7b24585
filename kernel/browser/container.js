// JupyterLite loads an extension as a container of Module Federation: `init` hands over the
// application's packages, and `get` asks for a module. Written out, that needs no bundler.
{
  const here = document.currentScript.src;
  let packages;

  async function shared(name) {
    const [version] = Object.values(packages[name]);
    return (await version.get())();
  }

  (window._JUPYTERLAB ??= {})["formalisp-browser"] = {
    init(scope) {
      packages = scope;
    },
    async get(path) {
      const module = await import(new URL(path, here));
      const plugins = await module.plugins(shared);
      return () => ({ __esModule: true, default: plugins });
    },
  };
}
