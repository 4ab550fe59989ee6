import { shallowRef } from 'vue';
import type { DiffLine } from '../../preload/api';
import { request } from '../bridge/request';

export interface FileChange {
  name: string;
  before: string;
  after: string;
}

interface Question<Choice extends string = string> {
  title: string;
  detail: string;
  /** The first is the safe one, which Escape picks. */
  choices: readonly Choice[];
  /** What is at stake, shown as differences. */
  changes?: readonly FileChange[];
  /** The user did not call for it and may be typing, so it takes no answer until they pause. */
  interrupts?: boolean;
}

export interface WaitingQuestion extends Question {
  id: number;
  diffs: { name: string; lines: DiffLine[] }[];
  answer(choice: string): void;
}

export const questions = shallowRef<WaitingQuestion[]>([]);
let lastId = 0;

/** Asks in a dialog. Questions wait their turn. One that is withdrawn gets the safe answer. */
export async function ask<Choice extends string>(
  question: Question<Choice>,
  withdrawal?: AbortSignal,
): Promise<Choice> {
  const { choices, changes = [] } = question;
  const lines = changes.length > 0 ? await request('diffTexts', [...changes]) : [];
  if (withdrawal?.aborted) return choices[0];
  return new Promise((resolve) => {
    const waiting: WaitingQuestion = {
      ...question,
      id: ++lastId,
      diffs: changes.map(({ name }, index) => ({ name, lines: lines[index] })),
      answer(choice: string): void {
        questions.value = questions.value.filter((other) => other !== waiting);
        resolve(choice as Choice);
      },
    };
    withdrawal?.addEventListener('abort', () => waiting.answer(choices[0]));
    questions.value = [...questions.value, waiting];
  });
}
