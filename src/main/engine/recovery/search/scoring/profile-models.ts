import type { Phrases } from '../config';
import { TokenModel } from './token-model';
import { PROFILE_VIEWS, VIEW_NAMES } from './views';

export function modelsOf(phrases: Phrases, terminalCount: number): TokenModel[] {
  return VIEW_NAMES.filter((name) => phrases[name]?.length).map((name) => {
    const model = new TokenModel(PROFILE_VIEWS[name], terminalCount);
    for (const phrase of phrases[name] ?? []) model.countPhrase(phrase);
    return model;
  });
}
