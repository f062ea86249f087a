// Angular's packages ship half compiled, and this finishes them as they load.
import "@angular/compiler";
import {
  Component,
  computed,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  input,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
  viewChildren,
} from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { defineKeymap } from "keyfold";
import { injectCommands, injectHeld, injectKeymap, injectKeys, injectShortcut } from "keyfold/angular";
import { describeCommands, expose } from "./page.js";

// biome-ignore lint/suspicious/noExplicitAny: the tests that write the parts have no types
type Part = any;

const NO_KEYS = defineKeymap([]);
const CHILDREN = '<app-parts [parts]="part().children" />';
const imports = [forwardRef(() => Parts)];

@Directive()
class WithPart {
  part = input.required<Part>();
}

@Component({ selector: "app-keys", template: CHILDREN, imports })
class KeysHook extends WithPart {
  constructor() {
    super();
    injectKeys(
      computed(() => this.part().keys),
      () => this.part().options,
    );
  }
}

@Component({ selector: "app-keymap", template: CHILDREN, imports })
class KeymapHook extends WithPart {
  constructor() {
    super();
    injectKeymap(
      () => this.part().keymap,
      () => this.part().options,
    );
  }
}

@Component({ selector: "section", template: CHILDREN, imports })
class Widget extends WithPart {
  constructor() {
    super();
    const target = inject(ElementRef);
    injectKeys(
      () => this.part().keys,
      () => ({ ...this.part().options, target: this.part().keys ? target : null }),
    );
    injectKeymap(
      () => this.part().keymap ?? NO_KEYS,
      () => ({ ...this.part().options, target: this.part().keymap ? target : null }),
    );
  }
}

@Component({ selector: "app-fields", template: '<input id="first" #field><input id="second" #field>' })
class Fields extends WithPart {
  fields = viewChildren<ElementRef<HTMLElement>>("field");
  constructor() {
    super();
    const target = computed(() => this.fields().find(({ nativeElement }) => nativeElement.id === this.part().slot));
    injectKeys(() => this.part().keys, { target });
  }
}

@Component({
  selector: "app-labels",
  template: `<p [id]="part().id" [title]="shortcut().aria" [attr.data-commands]="describe(commands())" [attr.data-held]="held()">
    {{ shortcut().label }}
  </p>`,
})
class Labels extends WithPart {
  shortcut = injectShortcut(
    () => this.part().command,
    () => this.part().options,
  );
  commands = injectCommands();
  held = injectHeld("Alt");
  describe = describeCommands;
}

@Component({ selector: "app-counter", template: '<output [id]="part().id">{{ count() }}</output><i>{{ plain }}</i>' })
class Counter extends WithPart {
  count = signal(0);
  plain = 0;
  constructor() {
    super();
    const j = { run: () => this.count.update((count) => count + 1), when: "count < 2", description: "Add" };
    injectKeys({ j, p: () => this.plain++ }, { context: { count: this.count } });
  }
}

@Component({
  selector: "app-parts",
  imports: [KeysHook, KeymapHook, Widget, Fields, Labels, Counter],
  template: `@for (part of parts(); track part.id) {
    @switch (part.kind) {
      @case ("keys") { <app-keys [part]="part" /> }
      @case ("keymap") { <app-keymap [part]="part" /> }
      @case ("widget") { <section [id]="part.id" tabindex="-1" [part]="part"></section> }
      @case ("box") { <div [id]="part.id" tabindex="-1" (keydown)="part.onKeyDown($event)"><app-parts [parts]="part.children" /></div> }
      @case ("fields") { <app-fields [part]="part" /> }
      @case ("labels") { <app-labels [part]="part" /> }
      @case ("counter") { <app-counter [part]="part" /> }
    }
  }`,
})
class Parts {
  parts = input.required<Part[]>();
}

@Component({ selector: "app-root", imports: [Parts], template: '<app-parts [parts]="parts()" />' })
class App {
  parts = signal<Part[]>([]);
  ngDoCheck(): void {
    document.body.dataset.checks = `${Number(document.body.dataset.checks ?? 0) + 1}`;
  }
}

const provide = "Zone" in window ? provideZoneChangeDetection : provideZonelessChangeDetection;
const started = bootstrapApplication(App, { providers: [provide()] });
expose(
  async (parts: Part[]) => (await started).components[0].instance.parts.set(parts),
  () => started.then((app) => app.destroy()),
);
