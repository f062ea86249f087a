export default {
  turbopack: { rules: { "*": { condition: { query: /keymap/ }, loaders: ["keyfold/loader"], as: "*.js" } } },
};
