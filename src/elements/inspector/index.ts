import { register } from "../shared/register.ts";
import { KeyfoldInspector } from "./element.ts";

register("keyfold-inspector", KeyfoldInspector);

declare global {
  interface HTMLElementTagNameMap {
    "keyfold-inspector": HTMLElement;
  }
}
