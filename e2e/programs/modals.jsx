// `inModal` holds when a layer blocks the page. An `aria-modal` at an edge that leaves the page in reach is a banner.

import { Drawer } from "@mui/material";
import { bindKeys } from "keyfold";
import { useState } from "react";
import { flushSync } from "react-dom";
import { $, app, mount, note, seen } from "./support/page.js";
import { click, focus, inPage, resize, wait } from "./support/steps.js";

const open = inPage(() => flushSync(() => app.setOpen(true)));
const close = inPage(() => flushSync(() => app.setOpen(false)));

const INBOX = "<main style='height:100vh'><h1>Inbox</h1><p>mail</p></main>";
const DIALOG = "role=dialog aria-modal=true style='position:fixed;left:40%;top:40%;width:20%;background:white'";
const COOKIES = `
  <div role=dialog aria-modal=true style='position:fixed;z-index:9;right:16px;bottom:16px;width:300px;background:white'>
    We use cookies <button>Accept</button></div>`;
const CART = `
  <aside role=dialog aria-modal=true style='position:fixed;top:0;right:0;height:100%;width:320px;transform:translateX(100%)'>
    Your cart</aside>`;
const rowAt = (index) =>
  `<div style='position:absolute;width:100%;height:36px;translate:0 ${index * 36}px'>Message</div>`;
const ROWS = `
  <div style='height:100vh;overflow:auto'>
    <div style='position:relative;height:9000px'>${Array.from({ length: 30 }, (_, index) => rowAt(index)).join("")}</div>
  </div>`;

function deleteOutsideModals() {
  bindKeys(window, {
    Delete: { run: note("delete"), when: "!inModal" },
    F2: { run: note("in a modal"), when: "inModal" },
  });
}

export default [
  {
    name: "a page hidden by a display: contents root is behind a modal",
    html: `
      <div style="display:contents" aria-hidden=true>
        ${INBOX}
      </div>
      <div role=dialog tabindex=-1 id=d>Sure?</div>`,
    setup: deleteOutsideModals,
    steps: [focus("#d"), "Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a page hidden by a block root is behind a modal",
    html: `<div aria-hidden=true>${INBOX}</div><div role=dialog tabindex=-1 id=d>Sure?</div>`,
    setup: deleteOutsideModals,
    steps: [focus("#d"), "Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a drawer parked off screen is no modal",
    html: `
      ${INBOX}
      <aside role=dialog aria-modal=true style="position:fixed;top:0;right:0;width:300px;transform:translateX(100%)">cart</aside>`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a dialog that is not modal leaves its own toggle alive",
    html: "<p>page</p><dialog><button>x</button></dialog>",
    setup() {
      bindKeys(window, {
        "]": {
          when: "!inModal",
          run() {
            const drawer = $("dialog");
            drawer.open ? drawer.close() : drawer.show();
            seen.push(drawer.open);
          },
        },
      });
    },
    steps: ["]", "]"],
    seen: [true, false],
  },
  {
    name: "a cookie banner in a corner is no modal",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style="position:fixed;right:16px;bottom:16px;width:380px;background:white">Cookies <button>Accept</button>
      </div>`,
    setup: deleteOutsideModals,
    steps: [focus("button"), click("h1"), "Delete"],
    seen: ["delete"],
  },
  {
    name: "a cookie banner with a backdrop is a modal, wherever focus is",
    html: `
      ${INBOX}
      <div style="position:fixed;inset:0;background:#0008"></div>
      <div role=dialog aria-modal=true style="position:fixed;right:16px;bottom:16px;width:380px;background:white">Cookies</div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "an overlay that wraps the dialog",
    html: `${INBOX}<div style='position:fixed;inset:0;background:#0008'><div ${DIALOG}>Sure?</div></div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "an overlay with a close button beside the dialog",
    html: `
      ${INBOX}
      <div style='position:fixed;inset:0;background:#0008'>
        <button style='position:absolute;right:8px;top:8px'>×</button>
        <div ${DIALOG}>Sure?</div>
      </div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a backdrop that is a button with a screen reader's text",
    html: `
      ${INBOX}
      <button style='position:fixed;inset:0;width:100%;height:100%;background:#0008'>
        <span style='position:absolute;width:1px;height:1px;overflow:hidden'>Close</span></button>
      <div ${DIALOG}>Sure?</div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a backdrop that is the body's ::after",
    html: `
      <style>body::after{content:'';position:fixed;inset:0;background:#0008}[role=dialog]{z-index:1}</style>
      ${INBOX}
      <div ${DIALOG}>Sure?</div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a backdrop that is a box-shadow",
    html: `<style>[role=dialog]{box-shadow:0 0 0 100vmax #0008}</style>${INBOX}<div ${DIALOG}>Sure?</div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a dialog that fills the window, with its backdrop after it",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;inset:0;z-index:2'>
        <div>Sure?</div>
      </div>
      <div style='position:fixed;inset:0;background:#0008'></div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a web component with its backdrop in its shadow root",
    html: `${INBOX}<x-modal>Sure?</x-modal>`,
    setup() {
      $("x-modal").attachShadow({ mode: "open" }).innerHTML =
        "<div style='position:fixed;inset:0;background:#0008'></div><div role=dialog aria-modal=true style='position:fixed;left:40%;top:40%'><slot></slot></div>";
      deleteOutsideModals();
    },
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a cookie banner over a virtual list",
    html: ROWS + COOKIES,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a parked cart beside a virtual list",
    html: ROWS + CART,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a cookie banner and a video with a play button in its middle",
    html: `
      <div style='position:relative;height:100vh'>
        <video style='width:100%;height:100%'></video>
        <button style='position:absolute;left:50%;top:50%;width:80px;height:80px;translate:-50% -50%'>Play</button>
      </div>
      ${COOKIES}`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a parked drawer in an app with absolute panes",
    html: `
      <nav style='position:absolute;inset:0 auto 0 0;width:220px'>Folders</nav>
      <main style='position:absolute;inset:0 0 0 220px;overflow:auto'>
        <h1>Inbox</h1>
        <p>Two messages</p></main>
      ${CART}`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a cookie banner over a board with a note in the middle",
    html: `
      <div style='position:relative;height:100vh'>
        <div style='position:absolute;left:45%;top:42%;width:180px;height:120px'>Idea</div>
      </div>
      ${COOKIES}`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a parked cart and a hero with a gradient over its picture",
    html: `
      <header style='position:relative;height:60vh'>
        <div style='position:absolute;inset:0;background:linear-gradient(#0000,#0008)'></div></header>${INBOX}
        ${CART}`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a cookie banner that takes over half of a phone",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;inset:auto 0 0;height:360px;background:white'>We and our 800 partners <button>Accept</button>
      </div>`,
    setup: deleteOutsideModals,
    steps: [resize(375, 667), "Delete"],
    seen: ["delete"],
  },
  {
    name: "a cookie bar on a phone",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;inset:auto 0 56px;height:120px;background:white'>Cookies <button>Accept</button>
      </div>`,
    setup: deleteOutsideModals,
    steps: [resize(375, 667), "Delete"],
    seen: ["delete"],
  },
  {
    name: "a cookie card that floats 4rem above the bottom",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;left:50%;bottom:4rem;width:560px;translate:-50%;background:white'>Cookies <button>Accept</button>
      </div>`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a chat window above its launcher, left open",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;right:20px;bottom:90px;width:360px;height:500px;background:white'>Chat <input></div>`,
    setup: deleteOutsideModals,
    steps: [focus("input"), click("h1"), "Delete"],
    seen: ["delete"],
  },
  {
    name: "a closed dialog that is scaled to nothing",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;left:50%;top:50%;width:400px;transform:translate(-50%,-50%) scale(0)'>Sure? <button>OK</button>
      </div>
      <div style='position:fixed;inset:0;opacity:0;pointer-events:none'></div>`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
  {
    name: "a parked bottom sheet on a phone",
    html: `
      ${INBOX}
      <div role=dialog aria-modal=true style='position:fixed;inset:auto 0 0;height:70%;transform:translateY(100%)'>Filters</div>`,
    setup: deleteOutsideModals,
    steps: [resize(375, 667), "Delete"],
    seen: ["delete"],
  },
  {
    name: "an open bottom sheet with a backdrop on a phone",
    html: `
      ${INBOX}
      <div style='position:fixed;inset:0;background:#0008'></div>
      <div role=dialog aria-modal=true style='position:fixed;inset:auto 0 0;height:30%;background:white'>Share</div>`,
    setup: deleteOutsideModals,
    steps: [resize(375, 667), "Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a drawer that is saving, with a spinner on its backdrop",
    html: `
      ${INBOX}
      <div style='position:fixed;inset:0;background:#0008;display:grid;place-items:center'>
        <svg width=40 height=40></svg>
      </div>
      <aside role=dialog aria-modal=true style='position:fixed;inset:0 0 0 auto;width:300px;background:white'>Edit <button onclick='this.disabled=true;this.blur()'>Save</button></aside>`,
    setup: deleteOutsideModals,
    steps: [click("button"), "Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "a photo viewer whose dialog is the panel beside the picture",
    html: `
      ${INBOX}
      <div style='position:fixed;inset:0;background:#000;display:grid;place-items:center'>
        <img width=400 height=300 alt=''>
        <aside role=dialog aria-modal=true style='position:absolute;inset:0 0 0 auto;width:280px;background:white'>Comments</aside>
      </div>`,
    setup: deleteOutsideModals,
    steps: ["Delete", "F2"],
    seen: ["in a modal"],
  },
  {
    name: "MUI's kept drawer, closed, open and closed",
    html: INBOX,
    setup() {
      deleteOutsideModals();
      function App() {
        const [isOpen, setOpen] = useState(false);
        app.setOpen = setOpen;
        return (
          <Drawer open={isOpen} keepMounted>
            Folders
          </Drawer>
        );
      }
      mount(<App />);
    },
    steps: [
      "Delete",
      open,
      wait(300),
      inPage(() => document.activeElement.blur()),
      "Delete",
      close,
      wait(500),
      "Delete",
    ],
    seen: ["delete", "delete"],
  },
  {
    name: "a cookie banner over a canvas",
    html: `<canvas style='position:fixed;inset:0;width:100%;height:100%'></canvas>${COOKIES}`,
    setup: deleteOutsideModals,
    steps: ["Delete"],
    seen: ["delete"],
  },
];
