import type { ComponentPublicInstance, VNode } from "vue";

/** A component's root elements: none under a false `v-if`, and several for a fragment. */
export function rootsOf(component: ComponentPublicInstance): Element[] {
  const tree = innermost(component.$.subTree);
  // A fragment's nodes lie between two markers.
  const last = tree.anchor ?? tree.el;
  const roots: Element[] = [];
  for (let node = tree.el as Node | null; node; node = node === last ? null : node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) roots.push(node as Element);
  }
  return roots;
}

/** Calls back when they may have changed, which Vue does not tell a component's owner. Returns a function that stops it. */
export function watchRoots(component: ComponentPublicInstance, listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  const parent = innermost(component.$.subTree).el?.parentNode;
  if (parent) observer.observe(parent, { childList: true });
  return () => observer.disconnect();
}

function innermost(tree: VNode): VNode {
  const inner = tree.component?.subTree ?? tree.suspense?.activeBranch;
  return inner ? innermost(inner) : tree;
}
