import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { persisted } from '../../kit';

export const useSearch = defineStore('search', () => ({
  text: shallowRef(''),
  options: persisted('search.options', {
    matchesCase: false,
    isWholeWord: false,
    isPattern: false,
  }),
}));
