import { createApp, h, shallowRef } from "vue";
import Part from "./Part.vue";
import { expose } from "./page.js";

const parts = shallowRef([]);
const app = createApp(() => parts.value.map((part) => h(Part, { key: part.id, part })));
app.mount("app-root");
expose(
  (next) => (parts.value = next),
  () => app.unmount(),
);
