// `npm run test:webkit`: a short set on dist/keyfold.min.js, with real key presses.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, afterEach, test } from "node:test";
import { launchWebKit } from "./driver.js";

const PAGE = `<!doctype html><script type="module">
  import * as keyfold from "/keyfold.min.js";
  Object.assign(window, keyfold, {
    seen: [],
    errors: [],
    note: (text) => () => void seen.push(text),
    $: (selector) => document.querySelector(selector),
  });
  addEventListener("error", ({ message }) => errors.push(message));
</script>`;

const server = createServer(({ url }, response) => {
  const [type, body] = url.endsWith(".js")
    ? ["text/javascript", readFileSync("dist/keyfold.min.js")]
    : ["text/html", PAGE];
  response.writeHead(200, { "Content-Type": type }).end(body);
}).listen(0, "127.0.0.1");
await once(server, "listening");

const { open, evaluate, press, down, up, close } = await launchWebKit();
afterEach(() => check(() => window.errors, []));
after(async () => {
  await close();
  server.close();
});

async function blank(markup, script) {
  await open(`http://127.0.0.1:${server.address().port}/`);
  await evaluate(`() => void (document.body.innerHTML = ${JSON.stringify(markup)})`);
  await evaluate(script);
}

const check = async (script, expected) => assert.deepEqual(await evaluate(script), expected);
const checkSeen = (...expected) => check(() => window.seen.splice(0), expected);

test("a second key handler does not replace the first", async () => {
  await blank("<input>", () => {
    window.unbindSave = bindKeys($("input"), { Enter: note("save") });
    bindKeys($("input"), { Escape: note("undo") });
    $("input").focus();
  });
  await press("Enter", "Escape");
  await checkSeen("save", "undo");
  await evaluate(() => window.unbindSave());
  await press("Enter", "Escape");
  await checkSeen("undo");
});

test("blocking one key blocks no other, and Tab still moves on", async () => {
  await blank("<input><input id=next>", () => {
    bind($("input"), defineKeymap([{ key: "x" }, { key: "a", preventDefault: "target.value.length >= 2" }]));
    $("input").focus();
  });
  await press("x", "a", "b", "a", "c", "Tab");
  await check(() => [$("input").value, document.activeElement.id], ["abc", "next"]);
});

test("a sequence", async () => {
  await blank("", () => void bindKeys(window, { "g i": note("inbox"), i: note("i"), "$mod+k s": note("keys") }));
  await press("g", "i", "i", "Control+k", "s");
  await checkSeen("inbox", "i", "keys");
});

test("a release", async () => {
  await blank("", () => void bindKeys(window, { Space: { run: note("peek"), release: note("unpeek") } }));
  await down("Space");
  await checkSeen("peek");
  await up("Space");
  await checkSeen("unpeek");
});

test("a pattern", async () => {
  await blank("<input>", () => {
    bind($("input"), defineKeymap([{ key: "[Shift]+([^0-9])" }]));
    $("input").focus();
  });
  await press("1", "a", "2", "ArrowLeft", "3");
  await check(() => $("input").value, "132");
});

test("controls keep their keys, and no others", async () => {
  await blank("<input><input type=checkbox>", () => {
    bindKeys(window, { j: note("j"), Space: note("Space"), Escape: note("Escape") });
    $("input").focus();
  });
  await press("j", "Space", "Escape", "Tab", "Space", "j");
  await check(() => [$("input").value, $("[type=checkbox]").checked], ["j ", true]);
  await checkSeen("Escape", "j");
});

test("inModal holds behind a dialog whose button has gone, and Escape closes it", async () => {
  await blank("<dialog><button>Go</button></dialog>", () => {
    bindKeys(window, { Delete: { run: note("Delete"), when: "!inModal" }, Escape: note("Escape") });
    $("dialog").showModal();
    $("button").remove();
  });
  await press("Delete", "Escape");
  await checkSeen("Escape");
  await check(() => $("dialog").open, false);
  await press("Delete");
  await checkSeen("Delete");
});

test("the help opens, takes the typing, and closes", async () => {
  await blank("<keyfold-help></keyfold-help>", () => {
    bindKeys(window, {
      "?": { run: () => ($("keyfold-help").open = true), description: "Help" },
      j: { run: note("j"), description: "Jump" },
    });
    window.shown = () =>
      [...$("keyfold-help").shadowRoot.querySelectorAll("[part=name]")]
        .filter((name) => name.getClientRects().length)
        .map((name) => name.textContent);
  });
  await press("Shift+?");
  await check(() => window.shown().sort(), ["Help", "Jump"]);
  await press("j");
  await check(() => window.shown(), ["Jump"]);
  await press("Tab", "Escape", "j");
  await check(() => $("keyfold-help").open, false);
  await checkSeen("j");
});
