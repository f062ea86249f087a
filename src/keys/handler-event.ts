/** The kinds of event that can run a binding. Importing `keyfold/pointer` adds the mouse's. */
export interface HandlerEvents {
  keyboard: KeyboardEvent;
}

export type HandlerEvent = HandlerEvents[keyof HandlerEvents];
