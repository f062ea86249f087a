// Compiled by types.test.js. Each `@ts-expect-error` is itself an error unless the next line has one.
import { defineKeymap } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import { type LazyUserKeymap, lazyUserKeymap } from "keyfold/customize/lazy";
import { Keys } from "keyfold/react";
import { Help, Settings, type SettingsProps } from "keyfold/react/elements";
import { type ComponentProps, createRef, lazy } from "react";

const keymap = defineKeymap([{ key: "j", command: "move", args: { by: 1 } }]);

<Keys keys={{ Escape: (event) => event.key }} exclusive ref={createRef<HTMLDivElement>()} />;
<Keys keymap={keymap} commands={{ move: ({ by }) => by.toFixed() }} />;
<Keys
  keymap={keymap}
  commands={{ move: ({ by }) => by.toFixed() }}
  as="form"
  action="/"
  onSubmit={(event) => event.currentTarget.reset()}
/>;
// @ts-expect-error: a handler is missing
<Keys keymap={keymap} commands={{}} />;
// @ts-expect-error: a div has no such attribute
<Keys keys={{}} action="/" />;

<Help open onClose={() => {}} labels={{ title: "Keys" }} />;
<Settings keymap={createUserKeymap(keymap, { storageKey: "keys" })} className="wide" />;
<Settings keymap={lazyUserKeymap(keymap, { storageKey: "keys" })} />;
(props: SettingsProps) => <Settings {...props} onDoubleClick={() => props.keymap?.reset()} />;
(props: SettingsProps<LazyUserKeymap>) => <Settings {...props} onPointerEnter={() => props.keymap?.load()} />;
// @ts-expect-error: it is not a user keymap
<Settings keymap={keymap} />;
(props: ComponentProps<typeof Settings>) => props.keymap?.reset();
const LazySettings = lazy(() => import("keyfold/react/settings"));
<LazySettings keymap={lazyUserKeymap(keymap, { storageKey: "keys" })} />;
