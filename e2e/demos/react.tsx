import { defineKeymap } from "keyfold";
import { useKeymap, useKeys } from "keyfold/react";
import { type Ref, StrictMode, useRef, useState } from "react";
import { createRoot } from "react-dom/client";

export const summary =
  "In StrictMode, with no dependency lists. Plus and minus count while no field has focus, and g then z resets. Up counts, as far as 3, only in the field, wherever that is.";

const keymap = defineKeymap([{ key: "ArrowUp", command: "add", args: 1, when: "count < 3" }]);

function Counter() {
  const [count, setCount] = useState(0);
  const field = useRef<HTMLInputElement>(null);

  useKeys({ "+": () => setCount(count + 1), "-": () => setCount(count - 1), "g z": () => setCount(0) });
  useKeymap(keymap, { target: field, commands: { add: (by) => setCount(count + by) }, context: { count } });

  return (
    <div className="card">
      <output>Count: {count}</output>
      <MovingField field={field} />
    </div>
  );
}

/** It mounts and moves the field without its parent rendering. */
function MovingField({ field }: { field: Ref<HTMLInputElement> }) {
  const [moves, setMoves] = useState(0);
  return (
    <div className="row">
      <button type="button" onClick={() => setMoves(moves + 1)}>
        {moves ? "Move the ref" : "Show the fields"}
      </button>
      {moves > 0 &&
        ["First", "Second"].map((name, index) => {
          const hasRef = index !== moves % 2;
          return (
            <input
              key={name}
              className="grow"
              aria-label={name}
              ref={hasRef ? field : null}
              placeholder={hasRef ? "Press Up here" : ""}
            />
          );
        })}
    </div>
  );
}

export function mount(stage: HTMLElement): void {
  createRoot(stage).render(
    <StrictMode>
      <Counter />
    </StrictMode>,
  );
}
