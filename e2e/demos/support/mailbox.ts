import { element } from "../../gallery/html.ts";

interface Message {
  from: string;
  subject: string;
  body: string;
  folder: string;
  starred?: boolean;
}

const MESSAGES = [
  ["Build server", "The nightly build passed", "Every check is green."],
  ["Calendar", "Design review on Thursday", "It starts at ten, in the small room."],
  ["Library", "Two books are due", "Renew them online, or return them by Friday."],
  ["Billing", "Your December invoice", "Nothing is owed this month."],
  ["Weather", "Snow is expected tonight", "Five to ten centimetres by morning."],
];

/** The mail demo's state and its list. It knows nothing of keys. */
export function createMailbox(list: HTMLElement, folders: HTMLElement, search: HTMLInputElement) {
  const messages: Message[] = MESSAGES.map(([from, subject, body], index) => ({
    from,
    subject,
    body,
    starred: index === 1,
    folder: "Inbox",
  }));
  const state = { folder: "Inbox", selected: 0, peeking: false };

  const visible = () =>
    messages
      .filter((message) => (state.folder === "Starred" ? message.starred : message.folder === state.folder))
      .filter(({ from, subject }) => `${from} ${subject}`.toLowerCase().includes(search.value.toLowerCase()));

  function toRow({ from, subject, body, starred }: Message, index: number): HTMLElement {
    const isSelected = index === state.selected;
    const cells = [starred ? "★" : "", from, subject].map((text) => element("span", {}, text));
    const preview = isSelected && state.peeking ? [element("p", {}, body)] : [];
    return element("li", isSelected ? { "aria-current": "true" } : {}, ...cells, ...preview);
  }

  function update(changes?: Partial<typeof state>): void {
    Object.assign(state, changes);
    state.selected = Math.max(0, Math.min(state.selected, visible().length - 1));
    list.replaceChildren(...visible().map(toRow));
    for (const button of folders.children) button.ariaPressed = `${button.textContent === state.folder}`;
  }

  const mailbox = {
    move: ({ by }: { by: number }) => update({ selected: state.selected + by }),
    go: (folder: string) => update({ folder, selected: 0 }),
    peek: () => update({ peeking: true }),
    unpeek: () => update({ peeking: false }),
    star() {
      const message = visible()[state.selected];
      if (message) message.starred = !message.starred;
      update();
    },
    addDraft(body: string) {
      messages.push({ from: "Draft", subject: body.split("\n")[0], body, folder: "Drafts" });
      update();
    },
  };

  for (const button of folders.children) button.addEventListener("click", () => mailbox.go(button.textContent));
  search.addEventListener("input", () => update());
  update();
  return mailbox;
}
