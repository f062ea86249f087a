import { Keys, useCommands, useHeld, useKeymap, useKeys, useShortcut } from "keyfold/react";
import { StrictMode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { describeCommands, expose } from "./page.js";

const KINDS = {
  keys: function KeysHook({ part, children }) {
    useKeys(part.keys, part.options);
    return children;
  },
  keymap: function KeymapHook({ part, children }) {
    useKeymap(part.keymap, part.options);
    return children;
  },
  widget: ({ part: { id, keys, keymap, options }, children }) => (
    <Keys as="section" id={id} tabIndex={-1} {...(keymap ? { keymap } : { keys })} {...options}>
      {children}
    </Keys>
  ),
  box: ({ part, children }) => (
    <div id={part.id} tabIndex={-1} onKeyDown={part.onKeyDown}>
      {children}
    </div>
  ),
  fields: function Fields({ part }) {
    const target = useRef(null);
    useKeys(part.keys, { target });
    return ["first", "second"].map((id) => <input key={id} id={id} ref={id === part.slot ? target : null} />);
  },
  labels: function Labels({ part }) {
    const { label, aria } = useShortcut(part.command, part.options);
    return (
      <p id={part.id} title={aria} data-commands={describeCommands(useCommands())} data-held={useHeld("Alt")}>
        {label}
      </p>
    );
  },
  counter: function Counter({ part }) {
    const [count, setCount] = useState(0);
    useKeys({ j: { run: () => setCount(count + 1), when: "count < 2", description: "Add" } }, { context: { count } });
    return <output id={part.id}>{count}</output>;
  },
};

function toElement(part) {
  const Kind = KINDS[part.kind];
  return (
    <Kind key={part.id} part={part}>
      {part.children.map(toElement)}
    </Kind>
  );
}

const root = createRoot(document.querySelector("app-root"));
expose(
  (parts) => flushSync(() => root.render(<StrictMode>{parts.map(toElement)}</StrictMode>)),
  () => root.unmount(),
);
