// The page that loads the micro-frontend.
import { loadMicroApp } from "qiankun";

window.seen = [];
window.load = (sandbox) => {
  window.app = loadMicroApp({ name: "mail", entry: "/mail.html", container: "#app", props: { seen } }, { sandbox });
  return window.app.mountPromise;
};
