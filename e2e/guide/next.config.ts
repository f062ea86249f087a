const config = {
  turbopack: { rules: { "*": { condition: { query: /keymap/ }, loaders: ["keyfold/loader"], as: "*.js" } } },
};

export default config;
