<script setup lang="ts">
import { UiIcon } from '../../kit';

/** Says why a score or a grade is not to be trusted, with a link to the cause. */
defineProps<{ text: string; action: string }>();
defineEmits<{ follow: [] }>();
</script>

<template>
  <p class="banner row tone-error">
    <UiIcon name="error" tone="error" />
    <span class="truncate" :title="text">{{ text }}</span>
    <button type="button" class="link" @click="$emit('follow')">{{ action }}</button>
  </p>
</template>

<style scoped>
.banner {
  flex: none;
  padding: 3px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--tone-soft);
}

.link {
  flex: none;
  margin-left: 6px;
}
</style>
