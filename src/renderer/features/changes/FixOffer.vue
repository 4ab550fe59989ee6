<script setup lang="ts">
import { counted, UiBadge, UiButton } from '../../kit';
import ChangeHeadline from './ChangeHeadline.vue';
import { type Offer, useChanges } from './store';

/** A fix's button, with what it would do. It must be for the texts as they are. */
defineProps<{ offer: Offer }>();
const changes = useChanges();
</script>

<template>
  <div class="offer" role="group" :aria-label="offer.title">
    <UiButton icon="lightbulb" @click="changes.apply(offer)">
      {{ offer.title }}
    </UiButton>
    <ChangeHeadline class="effect" :change="offer.change" has-example>
      {{ ' ' }}
      <UiBadge v-if="offer.todos" tone="warning">{{ counted(offer.todos, 'TODO') }}</UiBadge>
      <button type="button" class="link" @click="changes.preview = offer">Preview…</button>
    </ChangeHeadline>
  </div>
</template>

<style scoped>
.offer {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 8px;
}

.effect {
  flex: 1 1 200px;
  font-size: 12px;
}

.link {
  margin-left: 4px;
}
</style>
