import { app } from 'electron';
import { type Example, listExamples } from '../project/examples';
import type { GrammarChoice } from '../project/find-grammar';
import type { Notice } from './events';
import { type Settings, settings } from './settings';

/** What a page needs for its first paint. */
export interface StartState extends Pick<Settings, 'theme' | 'recent'> {
  version: string;
  examples: Omit<Example, 'folder'>[];
  notices: Notice[];
  hasProject: boolean;
  grammarChoice?: GrammarChoice;
}

export function startState(hasProject = false, notices: Notice[] = []): StartState {
  const { theme, recent } = settings;
  const examples = listExamples().map(({ name, description }) => ({ name, description }));
  return { version: app.getVersion(), theme, recent, examples, notices, hasProject };
}
