<script>
import Part from "./Part.svelte";

let parts = $state.raw([]);
export const setParts = (next) => (parts = next);
</script>

{#each parts as part (part.id)}<Part {part} />{/each}
