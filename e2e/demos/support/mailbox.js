import { element } from "../../gallery/html.js";

const MESSAGES = [
  ["Build server", "The nightly build passed", "Every check is green."],
  ["Calendar", "Design review on Thursday", "It starts at ten, in the small room."],
  ["Library", "Two books are due", "Renew them online, or return them by Friday."],
  ["Billing", "Your December invoice", "Nothing is owed this month."],
  ["Weather", "Snow is expected tonight", "Five to ten centimetres by morning."],
];

/** The mail demo's state and its list. It knows nothing of keys. */
export function createMailbox({ list, folders, search }) {
  const messages = MESSAGES.map(([from, subject, body], index) => ({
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

  function toRow({ from, subject, body, starred }, index) {
    const isSelected = index === state.selected;
    const cells = [starred ? "★" : "", from, subject].map((text) => element("span", {}, text));
    const preview = isSelected && state.peeking ? [element("p", {}, body)] : [];
    return element("li", isSelected ? { "aria-current": "true" } : {}, ...cells, ...preview);
  }

  function update(changes) {
    Object.assign(state, changes);
    state.selected = Math.max(0, Math.min(state.selected, visible().length - 1));
    list.replaceChildren(...visible().map(toRow));
    for (const button of folders.children) button.ariaPressed = button.textContent === state.folder;
  }

  const mailbox = {
    move: ({ by }) => update({ selected: state.selected + by }),
    go: (folder) => update({ folder, selected: 0 }),
    peek: () => update({ peeking: true }),
    unpeek: () => update({ peeking: false }),
    star() {
      const message = visible()[state.selected];
      if (message) message.starred = !message.starred;
      update();
    },
    addDraft(body) {
      messages.push({ from: "Draft", subject: body.split("\n")[0], body, folder: "Drafts" });
      update();
    },
  };

  for (const button of folders.children) button.addEventListener("click", () => mailbox.go(button.textContent));
  search.addEventListener("input", () => update());
  update();
  return mailbox;
}
