import Ajv from "ajv";
import fc from "fast-check";
import { defineKeymap } from "keyfold";
import { expect, test } from "vitest";
import { BINDING_FIELDS, DEFAULTS_FIELDS, KEYMAP_FIELDS } from "../../src/keymap/schema.ts";
import { issuesOf } from "../setup/helpers.js";
import { jsonSchema } from "./json-schema.js";

const fitsSchema = new Ajv().compile(jsonSchema);

function agree(definition) {
  const isValid = !issuesOf(() => defineKeymap(definition)).length;
  expect(fitsSchema(definition), JSON.stringify(definition)).toBe(isValid);
  return isValid;
}

test("keymap.schema.json is current; `npm run schema` writes it", async () => {
  await expect(`${JSON.stringify(jsonSchema, null, 2)}\n`).toMatchFileSnapshot("../../keymap.schema.json");
});

test("every field has a description", () => {
  const { bindings, ...header } = jsonSchema.anyOf[1].properties;
  const fields = Object.values({ ...header, ...jsonSchema.definitions.bindings.items.properties });
  expect(fields.filter(({ description }) => !description)).toEqual([]);
});

// "a" is at once a key, a command and a condition, so only structure can be at fault.
const VALUES = ["a", true, null, 0, 1, 2, 1.5, 2 ** 31, [], ["a"], ["a", 1], {}, { a: 1 }];
const NAMES = [...Object.keys({ ...BINDING_FIELDS, ...KEYMAP_FIELDS }), "defaults", "bindings", "other"];

test("it agrees with the validator on each value of each field, at each level", () => {
  const definitions = NAMES.flatMap((name) =>
    VALUES.flatMap((value) => [
      value,
      [{ [name]: value }],
      [{ key: "a", [name]: value }],
      [{ command: "-a", [name]: value }],
      { [name]: value },
      { bindings: [], [name]: value },
      { bindings: [], defaults: { [name]: value } },
    ]),
  );
  expect(new Set(definitions.map(agree))).toEqual(new Set([true, false]));
});

test("it agrees on random keymaps", () => {
  const objectOf = (fields) =>
    fc.dictionary(fc.constantFrom(...Object.keys(fields)), fc.constantFrom("a", "a", ...VALUES), { maxKeys: 2 });
  const parts = [
    objectOf(KEYMAP_FIELDS),
    objectOf(DEFAULTS_FIELDS),
    fc.array(objectOf(BINDING_FIELDS), { maxLength: 2 }),
  ];
  fc.assert(fc.property(...parts, (header, defaults, bindings) => void agree({ ...header, defaults, bindings })));
});
