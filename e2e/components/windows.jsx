import { connectWindow, defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { Keys, useKeys } from "keyfold/react";
import { Help, Settings } from "keyfold/react/elements";
import * as keyfoldVue from "keyfold/vue";
import { useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { createApp, h, ref, shallowRef } from "vue";
import { Dialog } from "./radix.jsx";

export function FrameInKeys() {
  const [count, setCount] = useState(0);
  return (
    <Keys keys={{ x: note("panel"), Space: { run: () => setCount(count + 1), release: note("up"), repeat: false } }}>
      <input id="start" />
      <iframe title="Preview" srcDoc="<p>Text" ref={(frame) => connectWindow(frame)} />
    </Keys>
  );
}

export const FrameInDialog = () => (
  <Dialog>
    <iframe title="Preview" srcDoc="<p>Text" ref={connectWindow} />
  </Dialog>
);

const keymap = createUserKeymap(defineKeymap([{ key: "F2", command: "save" }]), { storageKey: "popup" });

export function Popup() {
  const [view, setView] = useState(null);
  const [showsHelp, setShowsHelp] = useState(false);
  useKeys({ "?": { run: () => setShowsHelp(true), description: "Help" } });
  useEffect(() => connectWindow(view), [view]);
  const panel = (
    <Keys keys={{ x: note("panel") }}>
      <p tabIndex={-1}>Panel</p>
      <input id="field" />
      <Settings keymap={keymap} />
      <Help open={showsHelp} />
    </Keys>
  );
  return (
    <button id="start" type="button" onClick={() => view ?? setView(window.open("", "", "popup"))}>
      Open {view && createPortal(panel, view.document.body)}
    </button>
  );
}

export function HookOnFrame() {
  // React's development build reads into state, which a window of another origin forbids.
  const [target, setTarget] = useState(() => () => null);
  const [count, setCount] = useState(0);
  useKeys({ j: note("j") }, { target: target() });
  function onLoad({ target: { contentWindow } }) {
    if (!target()) setTarget(() => () => contentWindow);
  }
  return (
    <>
      <button id="start" type="button" onClick={() => setCount(count + 1)}>
        {count}
      </button>
      <iframe title="Preview" srcDoc="<p>Text" onLoad={onLoad} />
    </>
  );
}

export function mountHookOnFrame(root) {
  const { useKeys: bindInVue } = keyfoldVue;
  function setup() {
    const [target, count] = [shallowRef(null), ref(0)];
    bindInVue(() => ({ j: { run: note("j"), description: `${count.value}` } }), { target });
    let isFirst = true;
    function onLoad(event) {
      if (isFirst) target.value = event.target.contentWindow;
      isFirst = false;
    }
    return () => [
      h("button", { id: "start", onClick: () => count.value++ }, count.value),
      h("iframe", { srcdoc: "<p>Text", onLoad }),
    ];
  }
  createApp({ setup }).mount(root);
}
