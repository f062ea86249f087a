// The key string to save for what a person has pressed.
import type { Recording } from "../../customize/record.ts";
import { CONTROL, META, MODIFIER_BITS } from "../../keys/modifiers.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { type Press, pressTakes, rankOf } from "../../keys/press.ts";
import { writePress } from "../../keys/write.ts";

/** A rival that reads the chord better, as `$mod+?` does Control+Shift+/, can only be beaten by its own spelling. */
export function bestSpelling({ key, readings }: Recording, rivals: readonly (readonly Press[])[]): string {
  const own = parseKey(key, PLATFORM);
  const steps = key.split(" ").map((text, step) => {
    const all = readings[step] ?? [];
    const better = all.filter(({ rank }) => rank < rankOf(own[step] as Press, all));
    const taken = better.find((each) =>
      rivals.some((rival) => rival[step] && pressTakes(rival[step], each.key, each.modifiers)),
    );
    return taken ? writePress(taken, PLATFORM) : text;
  });
  return steps.join(" ");
}

/**
 * A handler for `[Shift]+ArrowUp` reads Shift to take a larger step. So a modifier that is optional on all the models is
 * optional on the new key, unless the person held it.
 */
export function withOptionalModifiers(key: string, models: readonly string[]): string {
  const lastPressOf = (text: string): Press => parseKey(text, PLATFORM).at(-1) as Press;
  const own = lastPressOf(key);
  const mod = PLATFORM === "mac" ? META : CONTROL;
  const isOptional = ([name, bit]: [string, number]): boolean =>
    models.length > 0 &&
    models.every((model) => lastPressOf(model).optional & bit) &&
    !(own.modifiers & bit) &&
    own.key !== name;
  const prefix = [...MODIFIER_BITS].filter(isOptional).map(([name, bit]) => `[${bit === mod ? "$mod" : name}]+`);
  const steps = key.split(" ");
  return [...steps.slice(0, -1), prefix.join("") + steps.at(-1)].join(" ");
}
