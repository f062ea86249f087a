import keyfold from "keyfold/vite";

export default { plugins: [keyfold()], test: { environment: "jsdom" } };
