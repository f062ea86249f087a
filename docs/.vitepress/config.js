// The site is the README and the pages of docs/, as they are.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const SECTIONS = {
  Start: ["quick-start", "guide", "troubleshooting", "recipes"],
  Use: ["keymaps", "frameworks", "bundlers", "dialogs", "commands", "pointer", "windows", "events", "testing"],
  "People's own keys": ["elements", "customize", "files"],
  Reference: ["api", "dispatch", "keyboards", "inspect", "tools", "performance"],
  Project: ["migrating", "upgrading", "contributing"],
};

const entryFor = (page) => ({
  text: /^# (.*)/.exec(readFileSync(`docs/${page}.md`, "utf8"))[1],
  link: `/docs/${page}`,
});

/** As GitHub writes them, so that one link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** The README is the site's first page. The source is not in the site, so a link to it becomes plain text. */
function adaptLinks(markdown) {
  markdown.core.ruler.push("keyfold-links", ({ tokens }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inline.entries()) {
      if (token.type !== "link_open") continue;
      const href = token.attrGet("href");
      token.attrSet("href", href.replace("../README.md", "../index.md"));
      if (!/^\.\.\/(e2e|src|test)\//.test(href)) continue;
      for (const end of [token, inline.slice(index).find(({ type }) => type === "link_close")]) end.type = "text";
    }
  });
}

export default {
  title: "keyfold",
  description: "Keyboard shortcuts for web apps",
  head: [["link", { rel: "icon", href: "data:," }]],
  srcDir: "..",
  srcExclude: ["{e2e,site,src,test,test-results}/**"],
  rewrites: { "README.md": "index.md" },
  outDir: "../site",
  cacheDir: "../node_modules/.vitepress",
  markdown: { anchor: { slugify }, config: adaptLinks },
  vite: { configFile: false, publicDir: resolve("node_modules/.site") },
  themeConfig: {
    search: { provider: "local" },
    outline: [2, 3],
    nav: [
      { text: "Quick start", link: "/docs/quick-start" },
      { text: "Gallery", link: "/gallery/index.html", target: "_self" },
    ],
    sidebar: Object.entries(SECTIONS).map(([text, pages]) => ({ text, items: pages.map(entryFor) })),
  },
};
