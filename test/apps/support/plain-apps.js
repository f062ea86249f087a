// A counter that calls `bindKeys` with no adapter, as each version of a framework would have it written.
// It notes its count in `window.presses`, and `window.destroy` takes it off the page.

const IMPORT = 'import { bindKeys } from "keyfold";';
const COUNT = "(window.presses = (window.presses || 0) + 1)";
const HOST = 'document.querySelector("app-root")';

function svelteSource(major) {
  if (major > 2) {
    return `<output>{count}</output><script>${IMPORT}
      import { onMount } from "svelte";
      let count = 0;
      onMount(() => bindKeys(window, { F2: () => (count = ${COUNT}) }));</script>`;
  }
  const [count, onMount, onDestroy] =
    major < 2 ? ["{{count}}", "onrender", "onteardown"] : ["{count}", "oncreate", "ondestroy"];
  return `<output>${count}</output><script>${IMPORT}
    export default {
      data: () => ({ count: 0 }),
      ${onMount}() { this.unbind = bindKeys(window, { F2: () => this.set({ count: ${COUNT} }) }); },
      ${onDestroy}() { this.unbind(); }
    };</script>`;
}

function svelte(version, major) {
  const start =
    major < 5
      ? `const app = new Counter({ target: ${HOST} });`
      : `import { createClassComponent } from "svelte/legacy";
        const app = createClassComponent({ component: Counter, target: ${HOST} });`;
  const destroy = { 1: "teardown", 2: "destroy" }[major] ?? "$destroy";
  return {
    packages: [`svelte@${version}`],
    main: `import Counter from "./Counter.js"; ${start} window.destroy = () => app.${destroy}();`,
    compile(require) {
      const compiled = require(major < 3 ? "svelte" : "svelte/compiler").compile(svelteSource(major), {});
      return compiled.js?.code ?? compiled.code;
    },
  };
}

function solid(version, major) {
  const renderer = major < 2 ? "solid-js/web" : "@solidjs/web";
  return {
    packages: [`solid-js@${version}`, ...(major < 2 ? [] : [`${renderer}@${version}`])],
    main: `${IMPORT}
      import { createComponent, createSignal, onCleanup } from "solid-js";
      import { insert, render } from "${renderer}";
      function Counter() {
        const [count, setCount] = createSignal(0);
        onCleanup(bindKeys(window, { F2: () => setCount(${COUNT}) }));
        const output = document.createElement("output");
        insert(output, count);
        return output;
      }
      window.destroy = render(() => createComponent(Counter, {}), ${HOST});`,
  };
}

function angular(version, major) {
  const [hasModules, hasZone] = [major < 15, major < 20];
  const parts = ["core", "common", "compiler", "platform-browser", ...(hasModules ? ["platform-browser-dynamic"] : [])];
  const start = hasModules
    ? `import { platformBrowserDynamic } from "@angular/platform-browser-dynamic";
      import { BrowserModule } from "@angular/platform-browser";
      class App {}
      NgModule({ imports: [BrowserModule], declarations: [Counter], bootstrap: [Counter] })(App);
      const started = platformBrowserDynamic().bootstrapModule(App);`
    : `import { bootstrapApplication } from "@angular/platform-browser";
      ${hasZone ? "" : 'import { provideZonelessChangeDetection } from "@angular/core";'}
      const started = bootstrapApplication(Counter, { providers: [${hasZone ? "" : "provideZonelessChangeDetection()"}] });`;
  return {
    packages: [...parts.map((part) => `@angular/${part}@${version}`), "reflect-metadata@0.1.14"],
    main: `${IMPORT}
      import "reflect-metadata";
      ${hasZone ? `import "zone.js${major < 11 ? "/dist/zone" : ""}";` : ""}
      import "@angular/compiler";
      import { ChangeDetectorRef, Component, NgModule } from "@angular/core";
      class Counter {
        static parameters = [[ChangeDetectorRef]];
        count = 0;
        constructor(view) {
          this.unbind = bindKeys(window, { F2: () => { this.count = ${COUNT}; view.markForCheck(); } });
        }
        ngOnDestroy() { this.unbind(); }
      }
      Component({ selector: "app-root", template: "<output>{{ count }}</output>", standalone: ${!hasModules} })(Counter);
      ${start}
      window.destroy = () => started.then((app) => app.destroy());`,
  };
}

export const PLAIN_APPS = { svelte, "solid-js": solid, "@angular/core": angular };
