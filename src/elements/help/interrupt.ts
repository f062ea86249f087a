/** The name of a method of the help that is for `<Help>` alone. */
export const INTERRUPT: unique symbol = /* @__PURE__ */ Symbol.for("keyfold.interrupt");
