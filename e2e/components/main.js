// Shows one widget of a real library, as in `?radix/Menu`. Widgets tell what they did through `did`.
import { createElement, StrictMode } from "react";
import { createRoot } from "react-dom/client";

const libraries = import.meta.glob("./*.jsx");
const [library, name] = location.search.slice(1).split("/");
const widget = (await libraries[`./${library}.jsx`]())[name];
const root = document.querySelector("#root");

window.done = [];
window.did = (what) => void window.done.push(what);
if (name.startsWith("mount")) widget(root);
else createRoot(root).render(createElement(StrictMode, null, createElement(widget)));
