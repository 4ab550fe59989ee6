<script setup lang="ts">
import { shallowRef } from 'vue';

/** Takes files that are dropped on its slot, and shows `hint` while they are dragged over it. */
defineProps<{ hint: string }>();
const emit = defineEmits<{ files: [dropped: DataTransfer] }>();
const isDropping = shallowRef(false);

function onDrop({ dataTransfer }: DragEvent): void {
  isDropping.value = false;
  if (dataTransfer?.files.length) emit('files', dataTransfer);
}
</script>

<template>
  <div
    class="drop-zone"
    :data-hint="isDropping ? hint : undefined"
    @dragover="isDropping = !!$event.dataTransfer?.types.includes('Files')"
    @dragleave="isDropping = false"
    @drop="onDrop"
  >
    <slot />
  </div>
</template>

<style scoped>
.drop-zone {
  position: relative;
}

.drop-zone[data-hint]::after {
  position: absolute;
  z-index: 8;
  inset: 6px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--accent-soft) 85%, transparent);
  color: var(--accent);
  content: attr(data-hint);
  pointer-events: none;
}
</style>
