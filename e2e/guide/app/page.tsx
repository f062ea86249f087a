"use client";

import { Confirm } from "./confirm";
import { Editor } from "./editor";
import { Inspector } from "./inspector";
import { Menu } from "./menu";
import { Palette } from "./palette";
import { HelpDialog, SettingsDialog } from "./shortcuts";
import { useNotes } from "./use-notes";

export default function Page() {
  const app = useNotes();
  return (
    <main>
      <h1>Notes{app.isSaved ? "" : " (not saved)"}</h1>
      <Menu />
      <ul>
        {[...app.notes.keys()].map((place) => (
          <li key={place} aria-current={place === app.current}>
            {app.notes[place]}
          </li>
        ))}
      </ul>
      <Editor text={app.notes[app.current] ?? ""} onChange={app.edit} />
      {app.dialog === "remove" && <Confirm onYes={app.remove} onNo={app.close} />}
      {app.dialog === "palette" && <Palette onClose={app.close} />}
      {app.dialog === "help" && <HelpDialog onClose={app.close} />}
      {app.dialog === "settings" && <SettingsDialog onClose={app.close} />}
      <Inspector />
    </main>
  );
}
