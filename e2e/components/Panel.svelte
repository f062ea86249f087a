<script>
import { bindKeys } from "keyfold";

$effect(() => bindKeys(window, { ArrowRight: { run: note("panel"), within: "#panel" } }));
</script>

<section id="panel">
  <button type="button" id="start" onkeydown={(event) => did("child") ?? event.preventDefault()}>Child</button>
  <button type="button" id="plain">Plain</button>
</section>
