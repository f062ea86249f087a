// An ordinary app, once for each library: a list, a menu, a dialog with a menu of its own, a palette and the help.
import MuiDialog from "@mui/material/Dialog";
import MuiMenu from "@mui/material/Menu";
import MuiItem from "@mui/material/MenuItem";
import { Command } from "cmdk";
import { defineKeymap, runCommand } from "keyfold";
import { useKeymap, useKeys } from "keyfold/react";
import { Help } from "keyfold/react/elements";
import * as Radix from "radix-ui";
import { useState } from "react";
import * as Aria from "react-aria-components";

const COMMANDS = ["archive", "help"];
const OVERLAY = { position: "fixed", inset: 0 };
const SHEET = { position: "fixed", bottom: 10, left: 10, background: "white" };

const keymap = defineKeymap([
  { key: "n", command: "compose", when: "!inModal" },
  { key: "e", command: "archive", when: "!inModal" },
  { key: "F1", command: "help" },
  ...Array.from({ length: 80 }, (_, n) => ({ key: `F2 ${[...`${n + 10}`].join(" ")}`, command: "folder", args: n })),
]);

const radix = {
  Dialog: ({ open, onClose, children }) => (
    <Radix.Dialog.Root open={open} onOpenChange={onClose}>
      <Radix.Dialog.Portal>
        <Radix.Dialog.Overlay style={OVERLAY} />
        <Radix.Dialog.Content style={SHEET} aria-describedby={undefined}>
          <Radix.Dialog.Title>Draft</Radix.Dialog.Title>
          {children}
        </Radix.Dialog.Content>
      </Radix.Dialog.Portal>
    </Radix.Dialog.Root>
  ),
  Menu({ id, choose }) {
    const { Root, Trigger, Portal, Content, Item } = Radix.DropdownMenu;
    const items = COMMANDS.map((name) => (
      <Item key={name} onSelect={() => choose(name)}>
        {name}
      </Item>
    ));
    return (
      <Root>
        <Trigger className={id}>More</Trigger>
        <Portal>
          <Content>{items}</Content>
        </Portal>
      </Root>
    );
  },
};

const mui = {
  Dialog: (props) => <MuiDialog transitionDuration={50} {...props} />,
  // Its button names no menu, as in many apps.
  Menu({ id, choose }) {
    const [anchor, setAnchor] = useState(null);
    const items = COMMANDS.map((name) => (
      <MuiItem key={name} onClick={() => choose(name) ?? setAnchor(null)}>
        {name}
      </MuiItem>
    ));
    return (
      <>
        <button type="button" className={id} onClick={({ target }) => setAnchor(target)}>
          More
        </button>
        <MuiMenu open={!!anchor} anchorEl={anchor} transitionDuration={50} onClose={() => setAnchor(null)}>
          {items}
        </MuiMenu>
      </>
    );
  },
};

const aria = {
  Dialog: ({ open, onClose, children }) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={onClose} isDismissable style={OVERLAY}>
      <Aria.Modal style={SHEET}>
        <Aria.Dialog aria-label="Draft">{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  Menu: ({ id, choose }) => (
    <Aria.MenuTrigger>
      <Aria.Button className={id}>More</Aria.Button>
      <Aria.Popover>
        <Aria.Menu onAction={choose}>
          {COMMANDS.map((name) => (
            <Aria.MenuItem key={name} id={name}>
              {name}
            </Aria.MenuItem>
          ))}
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  ),
};

function App({ Dialog, Menu }) {
  const [isComposing, setComposing] = useState(false);
  const [showsHelp, setShowsHelp] = useState(false);
  const [showsPalette, setShowsPalette] = useState(false);
  useKeymap(keymap, {
    commands: {
      compose: () => setComposing(true),
      archive: note("archive"),
      help: () => setShowsHelp(true),
      folder() {},
    },
  });
  useKeys({ F4: () => setShowsPalette(true) });
  const choose = (name) => void runCommand(name);
  return (
    <>
      <p id="start" tabIndex={-1}>
        Messages
      </p>
      <Menu id="outer" choose={choose} />
      <Dialog open={isComposing} onClose={() => setComposing(false)}>
        <input id="draft" />
        <Menu id="inner" choose={choose} />
      </Dialog>
      <Command.Dialog open={showsPalette} onOpenChange={setShowsPalette} label="Commands">
        <Command.Input />
        <Command.List>
          <Command.Item onSelect={() => setShowsPalette(false) ?? choose("help")}>Help</Command.Item>
        </Command.List>
      </Command.Dialog>
      <Help open={showsHelp} onClose={() => setShowsHelp(false)}>
        <button type="button" onClick={note("tour")}>
          Tour
        </button>
      </Help>
    </>
  );
}

export const WithRadix = () => <App {...radix} />;
export const WithMui = () => <App {...mui} />;
export const WithAria = () => <App {...aria} />;

export function ContextMenu() {
  const { Root, Trigger, Portal, Content, Item, Sub, SubTrigger, SubContent } = Radix.ContextMenu;
  useKeymap(keymap, { commands: { archive: note("archive") }, partial: true });
  return (
    <Root>
      <Trigger id="start" tabIndex={-1}>
        Message
      </Trigger>
      <Portal>
        <Content>
          <Sub>
            <SubTrigger>Move</SubTrigger>
            <Portal>
              <SubContent>
                <Item onSelect={() => runCommand("archive")}>archive</Item>
              </SubContent>
            </Portal>
          </Sub>
        </Content>
      </Portal>
    </Root>
  );
}
