<script module>
import { defineKeymap } from "keyfold";
import { mount as mountComponent } from "svelte";
import Player from "./svelte.svelte";

export const summary =
  "Left and Right turn the slides while focus is in the player, but the volume's own handler comes first. g then z works anywhere.";

export const mount = (stage) => mountComponent(Player, { target: stage });

const keymap = defineKeymap([
  { key: "ArrowRight", command: "turn", args: 1, when: "slide < 3" },
  { key: "ArrowLeft", command: "turn", args: -1, when: "slide > 1" },
  { key: "g z", command: "restart" },
]);
</script>

<script>
import { pickCommands } from "keyfold";
import { attachKeymap, useKeymap, useShortcut } from "keyfold/svelte";

let slide = $state(1);
let volume = $state(5);
const turn = (by) => (slide += by);

useKeymap(pickCommands(keymap, ["restart"]), { commands: { restart: () => (slide = 1) } });
const restart = useShortcut("restart");

function changeVolume(event) {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!by) return;
  event.preventDefault();
  volume = Math.min(10, Math.max(0, volume + by));
}
</script>

<div class="card" {@attach attachKeymap(pickCommands(keymap, ["turn"]), { commands: { turn }, context: { slide } })}>
  <output>Slide {slide} of 3</output>
  <div class="row">
    <button type="button" onclick={() => (slide = (slide % 3) + 1)}>Next</button>
    <span role="slider" tabindex="0" aria-label="Volume" aria-valuemax="10" aria-valuenow={volume} onkeydown={changeVolume}>
      Volume {volume}
    </span>
  </div>
  <p>Start again with <kbd>{restart.current.label}</kbd></p>
</div>
