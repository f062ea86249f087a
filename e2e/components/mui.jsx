import MuiDialog from "@mui/material/Dialog";
import MuiMenu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import MuiSelect from "@mui/material/Select";
import { useState } from "react";

const ITEMS = ["Copy", "Edit", "Jump"];

export const Select = ({ id = "start" }) => (
  <MuiSelect
    id={id}
    defaultValue="Copy"
    MenuProps={{ transitionDuration: 0 }}
    onChange={({ target }) => did(target.value)}
  >
    {ITEMS.map((item) => (
      <MenuItem key={item} value={item}>
        {item}
      </MenuItem>
    ))}
  </MuiSelect>
);

export function Menu() {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <button type="button" id="start" onClick={({ target }) => setAnchor(target)}>
        Menu
      </button>
      <MuiMenu open={!!anchor} anchorEl={anchor} transitionDuration={0} onClose={() => setAnchor(null)}>
        {ITEMS.map((item) => (
          <MenuItem key={item} onClick={() => did(item) ?? setAnchor(null)}>
            {item}
          </MenuItem>
        ))}
      </MuiMenu>
    </>
  );
}

export function SelectInDialog() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" id="start" onClick={() => setOpen(true)}>
        Open
      </button>
      <MuiDialog open={open} transitionDuration={0} onClose={() => did(false) ?? setOpen(false)}>
        <Select id="inner" />
      </MuiDialog>
    </>
  );
}
