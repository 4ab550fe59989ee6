import { SEARCH_SENTENCES } from '../recovery/search/wording/sentences';
import { METHOD_SENTENCES } from '../recovery/sentences';
import { COMMON_SENTENCES } from '../runtime/messages/sentences';
import { MARGIN_SENTENCES } from '../runtime/textless/sentences';

/** Every built-in sentence, in English, by the name under which a catalogue replaces it. */
export const BUILT_IN_SENTENCES: ReadonlyMap<string, string> = new Map(
  [COMMON_SENTENCES, SEARCH_SENTENCES, MARGIN_SENTENCES, METHOD_SENTENCES].flatMap(Object.entries),
);
