import { expect, test, vi } from "vitest";
import { evaluate, lookUp } from "../../src/when/evaluate.ts";
import { parseCondition } from "../../src/when/parse.ts";

const holds = (text, context) => evaluate(parseCondition(text), (name) => lookUp(context, name));

class Store {
  get open() {
    return true;
  }
}

test.each([
  ["", {}, true],
  ["a || b && c", { a: true }, true],
  ["(a || b) && c", { a: true }, false],
  ["!a && !!b", { b: 1 }, true],
  ["true && !false", {}, true],
  ["mode == edit", { mode: "edit", edit: "other" }, true],
  ["mode === 'a b'", { mode: "a b" }, true],
  ['mode != "edit"', { mode: "edit" }, false],
  ["mode !== edit", {}, true],
  ["mode == undefined", {}, false],
  ["ext == .js", { ext: ".js" }, true],
  ["count == 1.0", { count: 1 }, true],
  ["text == ''", { text: "" }, true],
  ["count == ''", { count: 0 }, false],
  ["a == true", { a: "yes" }, true],
  ["a == false", {}, true],
  ["a != false", {}, false],
  ["count>0&&count<=2", { count: 2 }, true],
  ["count >= -1.5", { count: "-1" }, true],
  ["count < 1", {}, false],
  ["file =~ /^a[/]b\\/(c|d)$/i && ok", { file: "A/b/c", ok: true }, true],
  ["file =~ /undefined/", {}, false],
  ["mode =~ /^(?!search)/", {}, true],
  ["mode =~ /^$/", { mode: null }, true],
  ["mode =~ /^$/", { mode: {} }, false],
  ["lang in langs", { lang: "ts", langs: ["js", "ts"] }, true],
  ["lang in langs", { lang: "ts", langs: { ts: false } }, true],
  ["lang not in langs", { lang: "ts" }, true],
  ["lang in langs", { lang: "toString", langs: {} }, false],
  ["index && inputFocus", { index: 1, inputFocus: true }, true],
  ["my-view.open", { "my-view.open": true }, true],
  ["editor.focus", { "editor.focus": false, editor: { focus: true } }, false],
  ["editor.text.length > 2", { editor: { text: "abc" } }, true],
  ["a.b.c", { a: null }, false],
  ["vim.use<C-d> && a", { "vim.use<C-d>": true, a: true }, true],
  ["open", new Store(), true],
  ["constructor || __proto__ || toString || a.constructor.name || a.__proto__", { a: {} }, false],
])("%j with %j is %s", (text, context, expected) => {
  expect(holds(text, context)).toBe(expected);
});

test("a condition calls nothing", () => {
  const spy = vi.fn(() => "1");
  const context = { f: spy, o: { toString: spy, valueOf: spy, [Symbol.toPrimitive]: spy }, list: {} };
  expect(holds("f && !(o == 1 || o > 0 || o =~ /1/ || o in list)", context)).toBe(true);
  expect(spy).not.toHaveBeenCalled();
});

test.each([
  ["a &&", "expected a name at the end"],
  ["a & b", 'expected "&&" or "||" at "& b"'],
  ["a = b", 'at "= b"'],
  ["(a", 'expected ")"'],
  ["a b", 'at "b"'],
  ["f()", 'at "()"'],
  ["!a == b", 'at "== b"'],
  ["a == 'b", "expected a value"],
  ["a == ‘b’", "expected a value"],
  ["a =~ b", "expected a /pattern/"],
  ["a =~ /(/", "Invalid regular expression"],
  [`${"(".repeat(300)}a`, "nested more than 256 deep"],
])("%j is refused: %s", (text, message) => {
  expect(() => parseCondition(text)).toThrow(message);
});
