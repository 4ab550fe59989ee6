import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { QueryInput } from '../../preload/api';

export type EntryWish = QueryInput<'messages.draft'>;

export const ENTRY_LOOKS: Record<EntryWish['kind'], { title: string; icon: string }> = {
  error: { title: 'Write a Message', icon: 'comment' },
  mistake: { title: 'Always Repair It Like This', icon: 'pinned' },
};

/** The entry whose dialog is open. */
export const useEntries = defineStore('entries', () => ({ wish: shallowRef<EntryWish>() }));
