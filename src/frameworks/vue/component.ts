import type { ComponentInternalInstance } from "vue";
import type { Component } from "../exclusivity.ts";

/** Null outside a component. */
type Instance = ComponentInternalInstance | null;

const instances = new WeakMap<Component, Instance>();

export function componentOf(instance: Instance): Component {
  const component: Component = {
    contains: (other) => !!instance && lineageOf(instances.get(other) ?? null).includes(instance),
  };
  instances.set(component, instance);
  return component;
}

/** A component that mounts in a page that `<KeepAlive>` has put aside is told nothing of that. */
export function isPutAside(instance: Instance): boolean {
  return lineageOf(instance).some(({ isDeactivated }) => isDeactivated);
}

function lineageOf(instance: Instance): ComponentInternalInstance[] {
  return instance ? [instance, ...lineageOf(instance.parent)] : [];
}
