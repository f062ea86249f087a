// One rehearsal of a keymap's modules. `rehearse` goes to its thread as text, so it uses nothing from outside itself.

/** All that the real run loaded. An import is known by its importer and its specifier, with a NUL between them. */
export interface Script {
  entry: string;
  /** For each of the app's own files, an expression that gives its body as a function. */
  modules: Map<string, string>;
  /** From an import to one of those files. */
  links: Map<string, string>;
  /** From any other import to the data that it exports. */
  outside: Map<string, unknown>;
  processEnv: unknown;
  metaEnv: unknown;
  pageGlobals: readonly string[];
  nodeGlobals: readonly string[];
  metaName: string;
  /** Stands in the data for a function, or for whatever else could not be copied. */
  functionMark: string;
}

export interface Guess {
  hasPage?: boolean;
  /** By names such as `import.meta.env.PROD` and `__BETA__`. */
  variables?: Record<string, string>;
}

type Fields = Record<string | symbol, unknown>;

/** Returns the default export as text, or nothing if the modules fail or do not finish. */
export async function rehearse(
  script: Script,
  guess: Guess,
  vm: typeof import("node:vm"),
): Promise<string | undefined> {
  const context = vm.createContext();
  const builtIns: Fields = vm.runInContext("globalThis", context);
  const loaded = new Map<string, { exports: Fields }>();
  let touchesLeft = 1_000_000;

  /** Passes for any object of a browser on a Mac: it has every property, and every call on it succeeds. */
  const anything: unknown = new Proxy(function standIn() {}, {
    get(_, name) {
      // `while (node) node = node.parentNode` would never end.
      if (touchesLeft-- < 0) throw new RangeError();
      if (name === Symbol.toPrimitive) return (hint: string) => (hint === "number" ? 1 : "Macintosh");
      return name === "platform" ? "MacIntel" : anything;
    },
    set: () => true,
    has: () => true,
    apply: () => anything,
    construct: () => anything as object,
  });

  function withStandIns(data: unknown): Fields {
    return JSON.parse(JSON.stringify(data), (_, value) => (value === script.functionMark ? anything : value));
  }

  function withGuesses(prefix: string, variables: unknown): Fields {
    const known = withStandIns(variables);
    return new Proxy(known, { get: (_, name) => guess.variables?.[`${prefix}.${String(name)}`] ?? known[name] });
  }

  function outsideModule(id: string): Fields {
    // All that matters of a keymap is what it was made from.
    const makers = /\0keyfold$/.test(id) ? ["defineKeymap", "mergeKeymaps", "parseKeymap"] : [];
    const exported = withStandIns(script.outside.get(id));
    for (const name of makers) exported[name] = (...sources: unknown[]) => ({ sources });
    return exported;
  }

  const own: Fields = {
    ...guess.variables,
    process: new Proxy(
      {},
      { get: (_, name) => (name === "env" ? withGuesses("process.env", script.processEnv) : anything) },
    ),
  };
  const globals: Fields = new Proxy(own, {
    has: (_, name) => name in own || !(name in builtIns),
    get(_, name) {
      if (typeof name === "symbol" || name in own) return own[name];
      if (name in builtIns) return builtIns[name];
      const isInNode = script.nodeGlobals.includes(name) && !script.pageGlobals.includes(name);
      // A name in capitals would be the app's own constant, which no browser has.
      return isInNode || (guess.hasPage && /[a-z]/.test(name)) ? anything : undefined;
    },
  });
  own.globalThis = own.global = globals;

  function start(file: string): unknown {
    const module = { exports: {} };
    loaded.set(file, module);
    const variables = {
      module,
      exports: module.exports,
      require: (specifier: string) => requireFrom(`${file}\0${specifier}`),
      jitiImport: (specifier: string) => importFrom(`${file}\0${specifier}`),
      [script.metaName]: { url: file, env: withGuesses("import.meta.env", script.metaEnv) },
    };
    const open = `(function () { with (arguments[0]) with (this) return ${script.modules.get(file)}; })`;
    return vm.runInContext(open, context).call(variables, globals).call(module.exports);
  }

  function requireFrom(id: string): unknown {
    const file = script.links.get(id);
    if (!file) return anything;
    if (!loaded.has(file)) start(file);
    return loaded.get(file)?.exports;
  }

  async function importFile(file: string): Promise<Fields> {
    if (!loaded.has(file)) await start(file);
    const exported = loaded.get(file)?.exports;
    return exported?.__esModule ? exported : { ...Object(exported), default: exported };
  }

  /** What only a browser would import stays on its way. */
  async function importFrom(id: string): Promise<Fields> {
    const file = script.links.get(id);
    if (file) return importFile(file);
    return script.outside.has(id) ? outsideModule(id) : new Promise(() => {});
  }

  // With no timers and no I/O, whatever is unfinished after the microtasks will never finish.
  const stalled = new Promise<undefined>((resolve) => setImmediate(resolve, undefined));
  const finished = importFile(script.entry).then((exported) => JSON.stringify(exported.default));
  return Promise.race([finished.catch(() => undefined), stalled]);
}
