<script setup lang="ts">
import { UiButton, UiDialog } from '../../kit';
import OfferPreview from './OfferPreview.vue';
import RankingDialog from './RankingDialog.vue';
import { useChanges } from './store';

const changes = useChanges();
</script>

<template>
  <UiDialog
    :open="!!changes.preview"
    :title="changes.preview?.title ?? ''"
    :width="760"
    @update:open="changes.preview = undefined"
  >
    <OfferPreview v-if="changes.preview" :offer="changes.preview" tabindex="0" />
    <template #actions>
      <UiButton @click="changes.preview = undefined">Cancel</UiButton>
      <UiButton
        variant="primary"
        autofocus
        @click="changes.preview && changes.apply(changes.preview)"
      >
        Apply
      </UiButton>
    </template>
  </UiDialog>
  <RankingDialog v-if="changes.isRanking" />
</template>
