import { defineKeymap, pickCommands } from "keyfold";
import { Keys, useKeymap, useShortcut } from "keyfold/solid";
import { createSignal } from "solid-js";
import { render } from "solid-js/web";

export const summary =
  "Left and Right turn the slides while focus is in the player, but the volume's own handler comes first. g then z works anywhere.";

const keymap = defineKeymap([
  { key: "ArrowRight", command: "turn", args: 1, when: "slide < 3" },
  { key: "ArrowLeft", command: "turn", args: -1, when: "slide > 1" },
  { key: "g z", command: "restart" },
]);

function Player() {
  const [slide, setSlide] = createSignal(1);
  const [volume, setVolume] = createSignal(5);
  const turn = (by) => setSlide(slide() + by);

  useKeymap(pickCommands(keymap, ["restart"]), { commands: { restart: () => setSlide(1) } });
  const restart = useShortcut("restart");

  function changeVolume(event) {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    setVolume(Math.min(10, Math.max(0, volume() + by)));
  }

  return (
    <Keys class="card" keymap={pickCommands(keymap, ["turn"])} commands={{ turn }} context={{ slide }}>
      <output>Slide {slide()} of 3</output>
      <div class="row">
        <button type="button" onClick={() => setSlide((slide() % 3) + 1)}>
          Next
        </button>
        <span
          role="slider"
          tabIndex="0"
          aria-label="Volume"
          aria-valuemax="10"
          aria-valuenow={volume()}
          onKeyDown={changeVolume}
        >
          Volume {volume()}
        </span>
      </div>
      <p>
        Start again with <kbd>{restart().label}</kbd>
      </p>
    </Keys>
  );
}

export function mount(stage) {
  render(() => <Player />, stage);
}
