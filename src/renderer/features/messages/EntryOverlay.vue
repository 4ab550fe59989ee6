<script setup lang="ts">
import { useEntries } from '../../subjects/entries';
import EntryDialog from './EntryDialog.vue';

const entries = useEntries();
</script>

<template>
  <EntryDialog v-if="entries.wish" :wish="entries.wish" @close="entries.wish = undefined" />
</template>
