import { watchKeystrokes } from "keyfold";
import { element } from "./html.ts";

/** Keeps the panel showing what became of the last keystroke. */
export function showKeystrokes(panel) {
  panel.append(element("p", { class: "muted" }, "Press a key to see how it is read, which binding wins, and why."));

  watchKeystrokes(({ readings, candidates, policy, waiting }) => {
    const [best = "(input method)", ...others] = readings;
    const applied = Object.keys(policy).filter((name) => policy[name]);
    const facts = {
      Read: [
        element("kbd", {}, best),
        element("span", { class: "muted" }, others.map((each) => ` or ${each}`).join("")),
      ],
      Bindings: candidates.length ? candidates.map(describe) : ["none"],
      Policy: [applied.join(", ") || "untouched"],
      ...(waiting && { Waiting: [`for ${waiting.next.map(({ key }) => key).join(", ")} after ${waiting.pressed}`] }),
    };
    const rows = Object.entries(facts).flatMap(([name, value]) => [
      element("dt", {}, name),
      element("dd", {}, ...value),
    ]);
    panel.replaceChildren(element("dl", {}, ...rows));
  });
}

function describe({ key, command = "policy only", outcome, reason, when, within }) {
  const detail = { condition: when, within }[outcome];
  const why = detail ? `${reason}: ${detail}` : reason;
  return element("p", { class: outcome }, element("code", {}, `${key} → ${command}`), ` · ${why}`);
}
