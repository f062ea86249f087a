import { Dialog, VisuallyHidden } from "radix-ui";
import { type ReactNode, useRef } from "react";

interface ModalProps {
  title: string;
  open: boolean;
  onClose: () => void;
  /** It has closed, and focus is back where it was. */
  onClosed?: () => void;
  children: ReactNode;
}

export function Modal({ title, open, onClose, onClosed, children }: ModalProps) {
  const opener = useRef<HTMLElement | null>(null);

  // Radix returns focus to a trigger, and a dialog that a key opens has none.
  function returnFocus(event: Event) {
    event.preventDefault();
    opener.current?.focus();
    onClosed?.();
  }

  return (
    <Dialog.Root open={open} onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content
          className="modal"
          aria-describedby={undefined}
          onOpenAutoFocus={() => (opener.current = document.activeElement as HTMLElement)}
          onCloseAutoFocus={returnFocus}
        >
          <VisuallyHidden.Root>
            <Dialog.Title>{title}</Dialog.Title>
          </VisuallyHidden.Root>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
