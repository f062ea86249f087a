import { mount, unmount } from "svelte";
import App from "./App.svelte";
import { expose } from "./page.js";

const app = mount(App, { target: document.querySelector("app-root") });
expose(app.setParts, () => unmount(app));
