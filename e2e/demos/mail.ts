import { ariaKeyShortcuts, bind, formatKey, keysFor, watchBindings, watchKeystrokes } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import "keyfold/elements/define";
import type { KeyfoldHelp, KeyfoldSettings } from "keyfold/elements";
import defaults from "../../keymaps/mail.json?keymap";
import { element, render } from "../gallery/html.ts";
import { createMailbox } from "./support/mailbox.ts";

export const summary =
  "Shortcuts for a whole app: j and k move, g then i goes to the inbox, holding Space peeks, and ? lists the rest. None of them gets in the way of typing.";

interface Page {
  search: HTMLInputElement;
  draft: HTMLTextAreaElement;
  dialog: HTMLDialogElement;
  help: KeyfoldHelp;
  settings: KeyfoldSettings;
}

export function mount(stage: HTMLElement): void {
  const page = render<Page>(
    stage,
    `<div class="card">
      <div class="row">
        <div class="row folders" id="folders"><button>Inbox</button><button>Starred</button><button>Drafts</button></div>
        <input class="grow" id="search" type="search" aria-label="Search mail" placeholder="Search">
      </div>
      <ul class="messages" id="list" aria-label="Messages"></ul>
      <p class="row next-keys" id="next" role="status"></p>
      <label>Draft <textarea id="draft" rows="3"></textarea></label>
      <div class="row">
        <output class="grow" id="status"></output>
        <button id="helpButton">Shortcuts</button><button id="settingsButton">Change shortcuts</button>
      </div>
    </div>
    <keyfold-help id="help"></keyfold-help>
    <dialog class="settings" id="dialog" aria-label="Change shortcuts">
      <keyfold-settings id="settings"></keyfold-settings>
      <form method="dialog"><button class="primary">Done</button></form>
    </dialog>`,
  );
  const { addDraft, ...mailbox } = createMailbox(page.list, page.folders, page.search);

  const commands = {
    ...mailbox,
    compose: () => page.draft.focus(),
    search: () => page.search.focus(),
    leave: () => (document.activeElement as HTMLElement).blur(),
    help: () => (page.help.open = true),
    settings() {
      page.dialog.showModal();
      page.settings.focus();
    },
    save() {
      if (page.draft.value) addDraft(page.draft.value);
      page.status.textContent = page.draft.value ? "Draft saved" : "Nothing to save";
    },
  };

  const keymap = createUserKeymap(defaults, { storageKey: "keyfold-gallery-mail" });
  bind(window, keymap, { commands });
  page.settings.keymap = keymap;
  page.helpButton.addEventListener("click", commands.help);
  page.settingsButton.addEventListener("click", commands.settings);

  function showSearchKey() {
    const keys = keysFor("search");
    page.search.placeholder = keys.length ? `Search (${formatKey(keys[0])})` : "Search";
    page.search.ariaKeyShortcuts = ariaKeyShortcuts(keys);
  }
  watchBindings(showSearchKey);
  showSearchKey();

  watchKeystrokes(({ waiting }) => {
    const hints = (waiting?.next ?? []).map(({ key, description }) =>
      element("span", {}, element("kbd", {}, formatKey(key)), ` ${description}`),
    );
    page.next.replaceChildren(...hints);
  });
}
