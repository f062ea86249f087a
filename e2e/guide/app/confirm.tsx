import { Keys } from "keyfold/react";
import { Dialog } from "radix-ui";

export function Confirm({ onYes, onNo }: { onYes(): void; onNo(): void }) {
  return (
    <Dialog.Root open onOpenChange={onNo}>
      <Keys as={Dialog.Content} keys={{ y: onYes, n: onNo }}>
        <Dialog.Title>Delete this note?</Dialog.Title>
        <Dialog.Description>Press Y for yes, or N for no.</Dialog.Description>
        <Dialog.Close>No</Dialog.Close>
        <button type="button" onClick={onYes}>
          Yes
        </button>
      </Keys>
    </Dialog.Root>
  );
}
