import { bind, defineKeymap } from "keyfold";
import { Keys } from "keyfold/react";
import * as Radix from "radix-ui";
import { useEffect, useState } from "react";
import autocomplete from "../../keymaps/autocomplete.json";

const ITEMS = ["Copy", "Edit", "Jump"];

export function Dialog({ modal, children = <button type="button">Inside</button> }) {
  const { Root, Trigger, Portal, Overlay, Content, Title } = Radix.Dialog;
  return (
    <Root modal={modal} onOpenChange={did}>
      <Trigger id="start">Open</Trigger>
      <Portal>
        <Overlay />
        <Content aria-describedby={undefined}>
          <Title>Title</Title>
          {children}
        </Content>
      </Portal>
    </Root>
  );
}

export function Menu({ modal }) {
  const { Root, Trigger, Portal, Content, Item } = Radix.DropdownMenu;
  return (
    <Root modal={modal}>
      <Trigger id="start">Menu</Trigger>
      <Portal>
        <Content>
          {ITEMS.map((item) => (
            <Item key={item} onSelect={() => did(item)}>
              {item}
            </Item>
          ))}
        </Content>
      </Portal>
    </Root>
  );
}

export const ModelessMenu = () => <Menu modal={false} />;

export function Select() {
  const { Root, Trigger, Value, Portal, Content, Viewport, Item, ItemText } = Radix.Select;
  return (
    <Root defaultValue="Copy" onValueChange={did}>
      <Trigger id="start">
        <Value />
      </Trigger>
      <Portal>
        <Content>
          <Viewport>
            {ITEMS.map((item) => (
              <Item key={item} value={item}>
                <ItemText>{item}</ItemText>
              </Item>
            ))}
          </Viewport>
        </Content>
      </Portal>
    </Root>
  );
}

export function Popover() {
  const { Root, Trigger, Portal, Content } = Radix.Popover;
  return (
    <Root onOpenChange={did}>
      <Trigger id="start">Open</Trigger>
      <Portal>
        <Content>
          <button type="button">Inside</button>
        </Content>
      </Portal>
    </Root>
  );
}

export function Slider() {
  const { Root, Thumb } = Radix.Slider;
  return (
    <Root onValueChange={([value]) => did(value)}>
      <Thumb id="start" />
    </Root>
  );
}

/** Every handler notes its turn. */
export function Panel() {
  const keys = { ArrowRight: note("panel"), F2: { run: note("panel"), stopPropagation: false }, "g i": note("g i") };
  const noteF2 = (name) => (event) => event.key === "F2" && note(name)();
  return (
    <form onKeyDown={(event) => /F2|Right/.test(event.key) && note("parent")()}>
      <Keys as="section" keys={keys} onKeyDown={noteF2("own")}>
        <Slider />
        <button type="button" id="child" onKeyDown={noteF2("child")}>
          Child
        </button>
        <Radix.Portal.Root>
          <button type="button" id="portal">
            Portal
          </button>
        </Radix.Portal.Root>
      </Keys>
    </form>
  );
}

const cityKeys = defineKeymap({ ...autocomplete, within: "#city" });

function City() {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const commands = { open: () => setOpen(true), close: () => setOpen(false), move() {}, pick() {} };
    return bind(window, cityKeys, { capture: true, commands, context: { open } });
  }, [open]);
  return <input id="city" role="combobox" aria-expanded={open} />;
}

export const AutocompleteInDialog = () => (
  <Dialog>
    <City />
  </Dialog>
);
