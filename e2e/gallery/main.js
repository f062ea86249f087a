import readme from "../../README.md?url";
import "keyfold/elements/inspector";
import { nameOf, sections } from "./demos.js";
import { element } from "./html.ts";

if (import.meta.env.MODE === "test") await import("keyfold/testing/expose");

const modules = import.meta.glob("../demos/*.{ts,tsx,jsx,svelte}");
const texts = import.meta.glob(["../demos/*.{ts,tsx,jsx,svelte}", "../../keymaps/*"], {
  query: "?raw",
  import: "default",
});

const demos = Object.values(sections).flat();
const wanted = new URLSearchParams(location.search).get("demo");
const found = demos.find(([each]) => nameOf(each) === wanted);
const [file, title, ...keymaps] = found ?? demos[0];

const about = document.querySelector(".about");
about.hidden = !!found;
// Only the site has the manual's pages around it.
if (import.meta.env.MODE !== "site") about.querySelector("a").href = readme;
if (wanted && !found) about.after(element("p", { class: "bad", role: "alert" }, `There is no demo named "${wanted}".`));

function link([target, text]) {
  const current = target === file ? { "aria-current": "page" } : {};
  return element("li", {}, element("a", { href: `?demo=${nameOf(target)}`, ...current }, text));
}

async function source(path, label, isOpen) {
  const lines = (await texts[path]()).trimEnd().split("\n");
  const text = element(
    "pre",
    {},
    ...lines.map((line) => element("span", { style: `--indent: ${line.search(/\S|$/)}` }, line)),
  );
  return element("details", { id: label, ...(isOpen && { open: "" }) }, element("summary", {}, label), text);
}

function linkTo(details) {
  const anchor = element("a", { href: `#${details.id}` }, details.id);
  anchor.addEventListener("click", () => (details.open = true));
  return anchor;
}

for (const [heading, members] of Object.entries(sections)) {
  document.querySelector("nav").append(element("p", {}, heading), element("ul", {}, ...members.map(link)));
}
document.title = `${title} · keyfold`;
document.querySelector("h1").textContent = title;

const sources = await Promise.all([
  ...keymaps.map((name) => source(`../../keymaps/${name}`, `keymaps/${name}`, true)),
  source(`../demos/${file}`, `e2e/demos/${file}`, !keymaps.length),
]);
document.querySelector("#sources").append(...sources);
document.querySelector(".files").append("Read:", ...sources.map(linkTo));

const { summary, mount } = await modules[`../demos/${file}`]();
document.querySelector(".summary").textContent = summary;
mount(document.querySelector("#stage"));
