import { Dialog } from "radix-ui";
import { lazy, Suspense } from "react";
import { keymap } from "./keymap";

const Help = lazy(() => import("keyfold/react/help"));
const Settings = lazy(() => import("keyfold/react/settings"));

export function HelpDialog({ onClose }: { onClose(): void }) {
  return (
    <Suspense>
      <Help open onClose={onClose} />
    </Suspense>
  );
}

export function SettingsDialog({ onClose }: { onClose(): void }) {
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Settings</Dialog.Title>
        <Dialog.Close>Done</Dialog.Close>
        <Suspense>
          <Settings keymap={keymap} />
        </Suspense>
      </Dialog.Content>
    </Dialog.Root>
  );
}
