/**
 * Returned from a handler, declines the key: no policy applies, and the next binding is tried.
 *
 * @example
 * bindKeys(editor, { Tab: () => (inList() ? indent() : PASS) });
 */
export const PASS: unique symbol = /* @__PURE__ */ Symbol.for("keyfold.PASS");
