// Ways of rendering that the hooks must hold up under.
import { defineKeymap } from "keyfold";
import { Keys, useCommands, useKeys } from "keyfold/react";
import { Help } from "keyfold/react/help";
import { Activity, memo, Suspense, use, useEffect, useRef, useState } from "react";

const NEVER = new Promise(() => {});
const Child = memo(() => useKeys({ x: note("child") }));
const Blocker = ({ isHidden }) => (isHidden ? use(NEVER) : null);

function Parent() {
  const [count, setCount] = useState(0);
  useKeys({ x: note("parent"), r: () => setCount(count + 1) });
  return <Child />;
}

const hiding = (wrap) =>
  function Hiding() {
    const [isHidden, setHidden] = useState(false);
    useKeys({ h: () => setHidden(!isHidden) });
    return (
      <div id="start" tabIndex={-1}>
        {wrap(isHidden)}
      </div>
    );
  };

export const InSuspense = hiding((isHidden) => (
  <Suspense>
    <Parent />
    <Blocker isHidden={isHidden} />
  </Suspense>
));
export const InActivity = hiding((isHidden) => (
  <Activity mode={isHidden ? "hidden" : "visible"}>
    <Parent />
  </Activity>
));

const hidingHelp = (wrap) =>
  function HidingHelp() {
    const [state, setState] = useState("closed");
    window.setState = setState;
    return (
      <>
        <button id="start" type="button" onClick={note("click")}>
          Start
        </button>
        {wrap(state === "hidden", <Help open={state !== "closed"} onClose={note("close")} />)}
      </>
    );
  };

export const HelpInSuspense = hidingHelp((isHidden, help) => (
  <Suspense>
    {help}
    <Blocker isHidden={isHidden} />
  </Suspense>
));
export const HelpWithItsOpener = hidingHelp((isHidden, help) => (
  <Suspense>
    <input aria-label="Opener" />
    {help}
    <Blocker isHidden={isHidden} />
  </Suspense>
));
export const HelpInActivity = hidingHelp((isHidden, help) => (
  <Activity mode={isHidden ? "hidden" : "visible"}>{help}</Activity>
));

const Plain = () => "plain";
const Bold = () => "bold";

export function InlineMeta() {
  const [isBold, setBold] = useState(false);
  const icon = (
    <i>
      <b>
        <u>{isBold ? <Bold /> : <Plain />}</u>
      </b>
    </i>
  );
  did("render");
  useKeys({
    b: { run: () => setBold(true), description: "Bold", meta: { icon, since: new Date(0), tags: new Set(["text"]) } },
  });
  return (
    <p id="start" tabIndex={-1}>
      {useCommands()[0]?.meta.icon}
    </p>
  );
}

const keymap = defineKeymap([{ key: "b", command: "bold" }]);

export function InlineRef() {
  const panel = useRef(null);
  const commands = useCommands(panel);
  const [names, setNames] = useState([]);
  did("render");
  useEffect(() => setNames(commands.map(({ command }) => command)), [commands]);
  return (
    <Keys
      id="start"
      tabIndex={-1}
      keymap={keymap}
      commands={{ bold() {} }}
      ref={(element) => void (panel.current = element)}
    >
      {names}
    </Keys>
  );
}

export function InShadowRoot() {
  const names = useCommands().map(({ command }) => command);
  return (
    <p id="start" tabIndex={-1}>
      {names}
    </p>
  );
}
