<script setup lang="ts">
import { computed } from 'vue';
import { UiBadge, UiIcon, type Tone } from '../../kit';
import type { ShownCandidate } from '../../subjects/why';

const LOOKS: Record<ShownCandidate['verdict'], { icon: string; tone: Tone }> = {
  chosen: { icon: 'pass-filled', tone: 'success' },
  outranked: { icon: 'circle-large', tone: 'accent' },
  penalised: { icon: 'warning', tone: 'warning' },
  rejected: { icon: 'close', tone: 'neutral' },
  step: { icon: 'arrow-small-right', tone: 'neutral' },
};

/** The slot holds what can be done with it. */
const { candidate } = defineProps<{ candidate: ShownCandidate }>();

const score = computed(() =>
  candidate.score?.map(({ part, value }) => `${part} ${Number(value.toFixed(2))}`).join(' · '),
);
</script>

<template>
  <li class="candidate" :class="[candidate.verdict, `tone-${LOOKS[candidate.verdict].tone}`]">
    <UiIcon :name="LOOKS[candidate.verdict].icon" :tone="LOOKS[candidate.verdict].tone" />
    <p class="fill">
      <code>{{ candidate.text }}</code>
      <UiBadge v-if="candidate.isMeant" tone="accent" title="It leads to the intended program">
        meant
      </UiBadge>
      <span class="muted reason">
        <b v-if="candidate.verdict !== 'step'"
          >{{ candidate.verdict }}{{ candidate.reason && ': ' }}</b
        >{{ candidate.reason }}
      </span>
      <span v-if="score" class="muted score">{{ score }}</span>
    </p>
    <slot />
  </li>
</template>

<style scoped>
.candidate {
  display: flex;
  align-items: flex-start;
  gap: 6px;
  padding: 2px 6px;
  border-radius: var(--radius);
  overflow-wrap: anywhere;
}

.chosen {
  background: var(--success-soft);
}

.icon {
  margin-top: 2px;
}

code,
.badge {
  margin-right: 6px;
}

b {
  color: var(--tone);
  font-weight: normal;
}

.score {
  display: block;
  font-size: var(--text-small);
}
</style>
