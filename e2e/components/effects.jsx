// Keymaps that effects and watchers bind anew, and exclusive hooks among routes.
import { bindKeys } from "keyfold";
import { useKeys } from "keyfold/react";
import * as keyfoldVue from "keyfold/vue";
import { Activity, memo, useEffect, useState } from "react";
import { createApp, h, ref, watchEffect } from "vue";

const keysFor = (count) => ({ F2: () => did(`F2 ${count}`), "g i": () => did("g i"), j: () => did("j") });

function useIdleTimer(target) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const listener = () => setCount((before) => before + 1);
    target.addEventListener("keydown", listener);
    return () => target.removeEventListener("keydown", listener);
  }, [target]);
  return count;
}

const rebinding = (target, bind) =>
  function Rebinding() {
    const count = useIdleTimer(target);
    useEffect(() => bind(keysFor(count)), [count]);
    return <div id="start" tabIndex={-1} />;
  };

export const TimerOnDocument = rebinding(document, (keys) => bindKeys(window, keys));
export const TimerOnWindow = rebinding(window, (keys) => bindKeys(window, keys));
export const WithSignal = rebinding(document, bindWithSignal);
export const WithSignalOnWindow = rebinding(window, bindWithSignal);

function bindWithSignal(keys) {
  const controller = new AbortController();
  bindKeys(window, keys, { signal: controller.signal });
  return () => controller.abort();
}

export function mountWatcher(root) {
  function setup() {
    const count = ref(0);
    watchEffect((onCleanup) => onCleanup(bindKeys(window, keysFor(count.value))));
    return () => h("div", { id: "start", tabindex: -1, onKeydown: () => count.value++ });
  }
  createApp({ setup }).mount(root);
}

const Confirm = () => useKeys({ Enter: () => did("confirm") });

export function OpenedByKey() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <input id="start" type="checkbox" onKeyDown={() => setOpen(true)} />
      {isOpen && <Confirm />}
    </>
  );
}

/** Escape closes the top one of two native dialogs, by way of state. */
export function StackedDialogs() {
  const [count, setCount] = useState(0);
  useKeys({ n: () => setCount(count + 1), Escape: () => setCount(count - 1) });
  const show = (dialog) => void (dialog?.open === false && dialog.showModal());
  return (
    <div id="start" tabIndex={-1}>
      {["a", "b"].slice(0, count).map((name) => (
        <dialog key={name} ref={show}>
          {name}
        </dialog>
      ))}
    </div>
  );
}

const Route = () => useKeys({ r: () => did("route") });
const Child = memo(() => useKeys({ c: () => did("child") }));

function Dialog({ enabled }) {
  useKeys({ Escape() {} }, { exclusive: true, enabled });
  useKeys({ s: () => did("same component") });
  return <Child />;
}

const layout = (showDialog) =>
  function Layout() {
    const [route, setRoute] = useState(1);
    const [isOpen, setOpen] = useState(false);
    useKeys({ 1: () => setRoute(route + 1), 2: () => setOpen(!isOpen) }, { priority: 1 });
    return (
      <div id="start" tabIndex={-1}>
        {showDialog(isOpen)}
        <Route key={route} />
      </div>
    );
  };

const HIDDEN_DIALOG = <Dialog enabled />;
export const ExclusiveEnabled = layout((isOpen) => <Dialog enabled={isOpen} />);
export const ExclusiveShown = layout((isOpen) => (
  <Activity mode={isOpen ? "visible" : "hidden"}>{HIDDEN_DIALOG}</Activity>
));

export function mountExclusiveInVue(root) {
  const [route, isOpen] = [ref(1), ref(false)];
  const { useKeys: bindInVue } = keyfoldVue;
  const binding = (key, name) => ({ setup: () => bindInVue({ [key]: () => did(name) }) ?? (() => null) });
  const [VueRoute, VueChild] = [binding("r", "route"), binding("c", "child")];
  const VueDialog = {
    setup() {
      bindInVue({ Escape() {} }, { exclusive: true, enabled: isOpen });
      bindInVue({ s: () => did("same component") });
      return () => h(VueChild);
    },
  };
  function setup() {
    bindInVue({ 1: () => route.value++, 2: () => (isOpen.value = !isOpen.value) }, { priority: 1 });
    return () => h("div", { id: "start", tabindex: -1 }, [h(VueDialog), h(VueRoute, { key: route.value })]);
  }
  createApp({ setup }).mount(root);
}
