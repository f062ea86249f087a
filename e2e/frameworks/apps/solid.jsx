// It runs under Solid 1 and 2. For 2, the bundler takes "solid-js/web" from "@solidjs/web".
import { Keys, useCommands, useHeld, useKeymap, useKeys, useShortcut } from "keyfold/solid";
import { createMemo, createSignal, For, untrack } from "solid-js";
import { render } from "solid-js/web";
import { describeCommands, expose } from "./page.js";

const KINDS = {
  keys: function KeysHook(props) {
    useKeys(
      () => props.part.keys,
      () => props.part.options,
    );
    return <Parts parts={props.part.children} />;
  },
  keymap: function KeymapHook(props) {
    useKeymap(
      () => props.part.keymap,
      () => props.part.options,
    );
    return <Parts parts={props.part.children} />;
  },
  widget: (props) => (
    <Keys
      as="section"
      id={props.part.id}
      tabindex="-1"
      keys={props.part.keys}
      keymap={props.part.keymap}
      {...props.part.options}
    >
      <Parts parts={props.part.children} />
    </Keys>
  ),
  box: (props) => (
    <div
      id={props.part.id}
      tabindex="-1"
      onKeyDown={(event) => props.part.onKeyDown(event)}
      onPointerDown={(event) => props.part.onPointerDown?.(event)}
    >
      <Parts parts={props.part.children} />
    </div>
  ),
  fields: function Fields(props) {
    const fields = {};
    useKeys(() => props.part.keys, { target: () => fields[props.part.slot] });
    return ["first", "second"].map((id) => <input id={id} ref={(element) => (fields[id] = element)} />);
  },
  labels: function Labels(props) {
    const shortcut = useShortcut(
      () => props.part.command,
      () => props.part.options,
    );
    const [commands, held] = [useCommands(), useHeld("Alt")];
    return (
      <p
        id={props.part.id}
        title={shortcut().aria}
        data-commands={describeCommands(commands())}
        data-held={`${held()}`}
      >
        {shortcut().label}
      </p>
    );
  },
  counter: function Counter(props) {
    const [count, setCount] = createSignal(0);
    useKeys({ j: { run: () => setCount(count() + 1), when: "count < 2", description: "Add" } }, { context: { count } });
    return <output id={props.part.id}>{count()}</output>;
  },
};

function Parts(props) {
  function toElement(id) {
    const part = createMemo((last) => props.parts.find((each) => each.id === id) ?? last);
    const Kind = KINDS[untrack(part).kind];
    return <Kind part={part()} />;
  }
  return <For each={props.parts.map(({ id }) => id)}>{toElement}</For>;
}

const [parts, setParts] = createSignal([]);
const dispose = render(() => <Parts parts={parts()} />, document.querySelector("app-root"));
expose(setParts, dispose);
