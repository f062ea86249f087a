// The settings where apps put them: in a dialog, with a button after them or by themselves.
import { Dialog as MuiDialog } from "@mui/material";
import { createFocusTrap } from "focus-trap";
import { defineKeymap } from "keyfold";
import { lazyUserKeymap } from "keyfold/customize/lazy";
import Settings from "keyfold/react/settings";
import { Dialog as RadixDialog } from "radix-ui";
import { useEffect, useRef, useState } from "react";
import * as AriaParts from "react-aria-components";

const defaults = defineKeymap([
  { key: "F2", command: "save" },
  { key: "F4", command: "open" },
]);
const keymap = lazyUserKeymap(defaults, { storageKey: "keys" });

const BOX = { position: "fixed", inset: "5vh 10vw auto", padding: 16, background: "white" };

function withSettings(Dialog) {
  return function Page() {
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <button id="start" type="button" onClick={() => setOpen(true)}>
          Open
        </button>
        {isOpen && (
          <Dialog close={() => setOpen(false)}>
            <Settings keymap={keymap} />
            {!window.isAlone && <button type="button">Done</button>}
          </Dialog>
        )}
      </>
    );
  };
}

export const Radix = withSettings(({ close, children }) => (
  <RadixDialog.Root open onOpenChange={close}>
    <RadixDialog.Portal>
      <RadixDialog.Content style={BOX} aria-describedby={undefined}>
        <RadixDialog.Title>Keys</RadixDialog.Title>
        {children}
      </RadixDialog.Content>
    </RadixDialog.Portal>
  </RadixDialog.Root>
));

export const Mui = withSettings(({ close, children }) => (
  <MuiDialog open onClose={close} transitionDuration={0}>
    {children}
  </MuiDialog>
));

export const Aria = withSettings(({ close, children }) => (
  <AriaParts.ModalOverlay isOpen onOpenChange={close}>
    <AriaParts.Modal style={BOX}>
      <AriaParts.Dialog aria-label="Keys">{children}</AriaParts.Dialog>
    </AriaParts.Modal>
  </AriaParts.ModalOverlay>
));

export const FocusTrap = withSettings(function TrapDialog({ close, children }) {
  const dialog = useRef(null);
  useEffect(() => {
    const trap = createFocusTrap(dialog.current, {
      fallbackFocus: dialog.current,
      escapeDeactivates: false,
    }).activate();
    return () => trap.deactivate();
  }, []);
  return (
    <div ref={dialog} role="dialog" tabIndex={-1} style={BOX} onKeyDown={({ key }) => key === "Escape" && close()}>
      {children}
    </div>
  );
});

export const Native = withSettings(function NativeDialog({ close, children }) {
  const dialog = useRef(null);
  useEffect(() => dialog.current.showModal(), []);
  return (
    <dialog ref={dialog} onClose={close}>
      {children}
    </dialog>
  );
});
