import keyfold from "keyfold/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [keyfold()], test: { environment: "jsdom" } });
