import { useEffect } from "react";

export function Inspector() {
  useEffect(() => {
    if (process.env.NODE_ENV === "development") {
      import("keyfold/elements/inspector");
      const panel = document.body.appendChild(document.createElement("keyfold-inspector"));
      return () => panel.remove();
    }
  }, []);
  return null;
}
