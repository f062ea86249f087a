// Frameworks that, like React, run their key handlers from the root.
import { bindKeys } from "keyfold";
import { onCleanup } from "solid-js";
import h from "solid-js/h";
import { render } from "solid-js/web";
import { mount } from "svelte";
import Panel from "./Panel.svelte";

export function mountSvelte(target) {
  mount(Panel, { target });
}

export function mountSolid(target) {
  function onKeyDown(event) {
    did("child");
    event.preventDefault();
  }
  render(() => {
    onCleanup(bindKeys(window, { ArrowRight: { run: note("panel"), within: "#panel" } }));
    const buttons = [h("button", { id: "start", onKeyDown }, "Child"), h("button", { id: "plain" }, "Plain")];
    return h("section", { id: "panel" }, buttons);
  }, target);
}
