import * as search from '../recovery/search/wording/sentences';
import * as methods from '../recovery/sentences';
import type { Sentence } from '../runtime/messages/fact';
import * as common from '../runtime/messages/sentences';
import * as margins from '../runtime/textless/sentences';

/** Every built-in sentence, in English, by the name under which a catalogue replaces it. */
export const BUILT_IN_SENTENCES: ReadonlyMap<string, string> = new Map(
  [common, search, margins, methods]
    .flatMap((module) => Object.values<Sentence>(module))
    .map((sentence) => sentence())
    .map(({ sentence, template }) => [sentence, template]),
);
