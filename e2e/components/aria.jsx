import * as Aria from "react-aria-components";

const ITEMS = ["Copy", "Edit", "Jump"];

const itemsOf = (Item) =>
  ITEMS.map((item) => (
    <Item key={item} id={item}>
      {item}
    </Item>
  ));

export const Dialog = () => (
  <Aria.DialogTrigger onOpenChange={did}>
    <Aria.Button id="start">Open</Aria.Button>
    <Aria.Modal>
      <Aria.Dialog aria-label="Title">
        <Aria.Button>Inside</Aria.Button>
      </Aria.Dialog>
    </Aria.Modal>
  </Aria.DialogTrigger>
);

export const Menu = () => (
  <Aria.MenuTrigger>
    <Aria.Button id="start">Menu</Aria.Button>
    <Aria.Popover>
      <Aria.Menu onAction={(item) => did(item)}>{itemsOf(Aria.MenuItem)}</Aria.Menu>
    </Aria.Popover>
  </Aria.MenuTrigger>
);

export const Select = () => (
  <Aria.Select aria-label="Pick" defaultValue="Copy" onChange={did}>
    <Aria.Button id="start">
      <Aria.SelectValue />
    </Aria.Button>
    <Aria.Popover>
      <Aria.ListBox>{itemsOf(Aria.ListBoxItem)}</Aria.ListBox>
    </Aria.Popover>
  </Aria.Select>
);

export const ComboBox = () => (
  <Aria.ComboBox aria-label="Pick" onChange={did}>
    <Aria.Input id="start" />
    <Aria.Popover>
      <Aria.ListBox>{itemsOf(Aria.ListBoxItem)}</Aria.ListBox>
    </Aria.Popover>
  </Aria.ComboBox>
);
