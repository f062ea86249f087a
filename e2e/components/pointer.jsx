// A widget with a button and the wheel, around children that have handlers of their own.
import { defineKeymap } from "keyfold";
import "keyfold/pointer";
import { Keys } from "keyfold/react";

const keymap = defineKeymap([
  { key: "Alt+MouseLeft", command: "pick" },
  { key: "WheelDown", command: "zoom" },
]);
const stop = (event) => event.stopPropagation();

export const Canvas = () => (
  <div style={{ height: 3000 }} onPointerUp={note("outer")}>
    <input id="start" aria-label="Start" />
    <Keys keymap={keymap} commands={{ pick: note("pick"), zoom: note("zoom") }}>
      <p id="child" onPointerDown={note("child")} onWheel={note("child")}>
        Child
      </p>
      <p id="keeper" onPointerDown={stop} onWheel={stop}>
        Keeper
      </p>
    </Keys>
  </div>
);
