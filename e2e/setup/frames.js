/** Clicks in the first frame, or in the frame of that one, so that it gets the keys. */
export async function enterFrame(page, depth = 1) {
  let scope = page;
  for (let level = 0; level < depth; level++) scope = scope.frameLocator("iframe");
  await scope.locator("p").first().click();
}

/** Runs a script with the first frame's element, and waits for the load that it causes. */
export const untilLoaded = (page, change) =>
  page.evaluate(`new Promise((resolve) => {
    $("iframe").addEventListener("load", () => setTimeout(resolve), { once: true });
    (${change})($("iframe"));
  })`);

/** The ways in which a frame comes to show a new page of this origin. */
export const NEW_PAGES = {
  "a load": (frame) => (frame.srcdoc = `<p>Page ${Math.random()}`),
  "document.write": ({ contentDocument }) => contentDocument.write("<p>Written") ?? contentDocument.close(),
};

export function toAnotherOrigin(frame) {
  frame.sandbox = "";
  frame.srcdoc = "<p>Elsewhere";
}

export function backHome(frame) {
  frame.removeAttribute("sandbox");
  frame.srcdoc = "<p>Home";
}
