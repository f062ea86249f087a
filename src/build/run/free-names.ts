// The names that a module takes from outside itself, as a bundler sees them: `__BETA__`, `process.env.TIER`.

/** The little of Babel's syntax tree that is used here. */
interface Node {
  type: string;
  name?: string;
  value?: unknown;
  computed?: boolean;
  property?: Node;
  key?: Node;
  meta?: Node;
  id?: Node;
  properties?: Node[];
  declare?: boolean;
}

export interface Path {
  node: Node;
  /** Which field of its parent it is. */
  key: string;
  parentPath: Path;
  scope: { hasBinding(name: string): boolean; getBinding(name: string): { path: Path } | undefined };
  replaceWith(node: object): void;
  traverse(visitor: object): void;
}

/** One place where such a name stands. `FLAGS.beta` has two: itself, and `FLAGS` inside it. */
export interface Use {
  name: string;
  path: Path;
}

/** They belong to the module's own file, whatever a bundler makes of them. */
const OF_THE_MODULE = /^(require|module|exports|arguments|__dirname|__filename|undefined)$/;

/** TypeScript's `as` and `!` are gone by the time that a bundler looks. */
const TRANSPARENT = /^(TS\w+Expression|ParenthesizedExpression)$/;

/** For each mention of a global, its uses, the longest first. */
export function freeNamesIn(program: Path): Use[][] {
  const found: Use[][] = [];
  program.traverse({
    ReferencedIdentifier(path: Path): void {
      const { type, name = "" } = path.node;
      // To Babel, the language's own globals have a binding too. Of those, only `globalThis` carries constants.
      const isFree = name === "globalThis" || !path.scope.hasBinding(name) || isOnlyDeclared(name, path);
      if (type === "Identifier" && isFree && !OF_THE_MODULE.test(name)) found.push(usesFrom({ name, path }));
    },
    MetaProperty(path: Path): void {
      if (path.node.meta?.name !== "import") return;
      found.push(usesFrom({ name: "import.meta", path }).filter(({ name }) => name.startsWith("import.meta.env")));
    },
  });
  return found;
}

/** `declare const __BETA__: boolean` makes no variable, and is gone by the time that a bundler looks. */
function isOnlyDeclared(name: string, { scope }: Path): boolean {
  return !!scope.getBinding(name)?.path.parentPath.node.declare;
}

function usesFrom(use: Use): Use[] {
  const { key, parentPath: path } = outside(use.path);
  const isWritten = (key === "left" && path.node.type === "AssignmentExpression") || /^Update/.test(path.node.type);
  if (isWritten) return [];
  const member = key === "object" && nameOf(path.node.property, path.node.computed);
  return member ? [...usesFrom({ name: `${use.name}.${member}`, path }), use] : [use];
}

/** `const { TIER } = process.env` reads `process.env.TIER`. */
export function destructuredAt({ name, path }: Use): string[] {
  const { key, parentPath } = outside(path);
  const properties = (key === "init" && parentPath.node.id?.properties) || [];
  return properties.flatMap((each) => nameOf(each.key, each.computed) ?? []).map((member) => `${name}.${member}`);
}

function outside(path: Path): Path {
  return TRANSPARENT.test(path.parentPath.node.type) ? outside(path.parentPath) : path;
}

function nameOf(member: Node | undefined, isComputed: boolean | undefined): string | undefined {
  const name = isComputed ? member?.value : member?.name;
  return typeof name === "string" && /^[a-z_$][\w$]*$/i.test(name) ? name : undefined;
}
