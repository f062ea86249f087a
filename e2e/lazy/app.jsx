// An app that loads the rebinding, the help and the settings later.
import { defineKeymap } from "keyfold";
import { lazyUserKeymap } from "keyfold/customize/lazy";
import { useKeymap } from "keyfold/react";
import { lazy, Suspense, useState } from "react";
import { createRoot } from "react-dom/client";

const Help = lazy(() => import("keyfold/react/help"));
const Settings = lazy(() => import("keyfold/react/settings"));

const defaults = defineKeymap([
  { key: "F2", command: "save" },
  { key: "?", command: "help" },
  { key: "F4", command: "settings" },
]);
window.seen = [];
const keymap = lazyUserKeymap(defaults, { storageKey: "keys", onIssue: ({ message }) => seen.push(message) });

function App() {
  const [shown, show] = useState();
  const save = (_, { key }) => seen.push(`save by ${key}`);
  useKeymap(keymap, { commands: { save, help: () => show("help"), settings: () => show("settings") } });
  return (
    <>
      <h1>Notes</h1>
      <Suspense>
        {shown === "help" && <Help open onClose={show} />}
        {shown === "settings" && <Settings keymap={keymap} />}
      </Suspense>
    </>
  );
}

createRoot(document.querySelector("#root")).render(<App />);
