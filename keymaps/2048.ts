import { defineKeymap } from "keyfold";

export default defineKeymap({
  name: "2048",
  bindings: [
    { key: ["ArrowUp", "k", "w"], command: "move", args: "up", description: "Slide up" },
    { key: ["ArrowDown", "j", "s"], command: "move", args: "down", description: "Slide down" },
    { key: ["ArrowLeft", "h", "a"], command: "move", args: "left", description: "Slide left" },
    { key: ["ArrowRight", "l", "d"], command: "move", args: "right", description: "Slide right" },
    { key: "[Shift]+r", command: "restart", repeat: false, description: "Restart" },
  ],
});
