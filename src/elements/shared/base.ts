import { type AllLabels, type Labels, SHARED_LABELS } from "./labels.ts";
import { StyledElement } from "./styled.ts";

/** What the help and the settings both have. */
export abstract class LabelledElement extends StyledElement {
  /** The settings add their own, so that a bundle with only the help does not carry those. */
  protected static readonly english = { ...SHARED_LABELS } as AllLabels;

  #labels = LabelledElement.english;

  /** The texts that the element shows. Those that are left out stay English. */
  get labels(): AllLabels & Labels {
    return this.#labels as AllLabels & Labels;
  }

  set labels(labels: Partial<AllLabels> | undefined) {
    this.#labels = { ...LabelledElement.english, ...labels };
    if (this.isConnected) this.render();
  }

  /** A property that was set before the element was defined hides its accessor. */
  protected adoptProperties(...names: string[]): void {
    for (const name of names.filter((each) => Object.hasOwn(this, each))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  protected abstract render(): void;
}
