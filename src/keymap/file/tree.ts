import type { Node } from "jsonc-parser";
import { pathTo } from "../problems.ts";
import { segmentsOf } from "./position.ts";

/** What JSON.parse would give, except that a field written twice is reported instead of replaced. */
export function toValue(node: Node, onDuplicate: (path: string, name: Node) => void): unknown {
  const steps: (string | number)[] = [];

  function inside(step: string | number, child: Node): unknown {
    steps.push(step);
    const value = convert(child);
    steps.pop();
    return value;
  }

  function convert({ type, children = [], value }: Node): unknown {
    if (type === "array") return children.map((child, index) => inside(index, child));
    if (type !== "object") return value;
    const fields = new Map<string, unknown>();
    for (const { children: [name, field] = [] } of children) {
      if (!name || !field) continue;
      if (fields.has(name.value)) onDuplicate([...steps, name.value].reduce(pathTo, ""), name);
      fields.set(name.value, inside(name.value, field));
    }
    // Unlike assignment, this makes `__proto__` an ordinary field.
    return Object.fromEntries(fields);
  }

  return convert(node);
}

/** The node at a path, or the nearest one above it. */
export function nodeAt(root: Node, path: string): Node {
  let node = root;
  for (const step of segmentsOf(path)) {
    const child = node.type === "array" ? node.children?.[step as number] : fieldsOf(node).get(step);
    if (!child) break;
    node = child;
  }
  return node;
}

// jsonc-parser's own look-up scans the fields, which is quadratic when each of them has a problem.
const knownFields = new WeakMap<Node, Map<unknown, Node | undefined>>();

function fieldsOf(node: Node): Map<unknown, Node | undefined> {
  let fields = knownFields.get(node);
  if (!fields) {
    fields = new Map(node.children?.map(({ children: [name, field] = [] }) => [name?.value, field]));
    knownFields.set(node, fields);
  }
  return fields;
}
