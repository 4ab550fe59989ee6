import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { QueryInput, QueryOutput } from '../../preload/api';
import { useLayout } from '../frame/layout';

export type Subject = QueryInput<'why.trace'>;
export type Explanation = NonNullable<QueryOutput<'why.trace'>>;
export type ShownTrace = NonNullable<Explanation['trace']>;
export type ShownAttempt = ShownTrace['attempts'][number];
export type ShownCandidate = ShownAttempt['candidates'][number];

/** Which diagnostic is explained. It is named by its place, so it outlasts edits to the spec. */
export const useWhy = defineStore('why', () => {
  const subject = shallowRef<Subject>();
  /** Where the diagnostic starts that the pane shows, while it shows one. */
  const explainedOffset = shallowRef<number>();

  function explain(wanted: Subject): void {
    subject.value = wanted;
    useLayout().show('why');
  }

  return { subject, explainedOffset, explain };
});
