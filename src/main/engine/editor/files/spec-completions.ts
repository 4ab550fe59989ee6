import { ProblemList } from '../../grammar/problem-list';
import { shapeOf } from '../../recovery/models/model-shape';
import { ANY, type ModelList } from '../../recovery/models/spec';
import { findTerminal } from '../../runtime/find-terminal';
import type { Language } from '../../runtime/language';
import { ENTRY_HELP } from '../../spec/entry-help';
import { GALLERY } from '../../spec/gallery';
import { printTemplate } from '../../spec/message-text';
import { viewModel } from '../../spec/model-view';
import { readSyntax } from '../../spec/read-syntax';
import { nameableTerminals, specName } from '../../spec/resolve-sets';
import { standardMessage } from '../../spec/standard-messages';
import { STANDARD_SPEC } from '../../spec/standard-spec';
import { printString } from '../../spec/strings';
import { ENTRY_KEYS, keywordOf, PARTS } from '../../spec/syntax';
import { lineStart, splitWords, type Word } from '../../spec/words';
import type { Completion, Completions } from '../service';
import { describeItem, describeSource } from './spec-hover';

/** Works from the words before the cursor, since a text that is being typed seldom parses. */
export function specCompletions(text: string, offset: number, language?: Language): Completions {
  const words = splitWords(text.slice(0, offset), new ProblemList()).live;
  const last = words.at(-1);
  const isTyping = last?.end === offset && last.kind !== 'sign';
  const start = isTyping ? last.start : offset;
  const before = isTyping ? words.slice(0, -1) : words;
  const offer = (items: Completion[], end = offset): Completions => ({
    start,
    end,
    items,
    isOrdered: true,
  });
  const gap = text.slice(Math.max(last?.end ?? 0, lineStart(text, offset)), offset);
  if (gap.includes('--')) return offer([]);

  const isKeyword = (word: Word): boolean => word.kind === 'keyword';
  const list = before.some((w) => isKeyword(w) && w.text === PARTS.parser) ? 'parser' : 'scanner';
  const heading = before.findLastIndex(isKeyword);
  const body = before.slice(heading + 1);
  const signs = body.filter(({ kind }) => kind === 'sign').map(({ text }) => text);
  const isInString = isTyping && last.kind === 'string';
  if (signs.includes('{') && !signs.includes('}')) {
    const rest = isInString ? (/^[^",}\r\n]*"/.exec(text.slice(offset))?.[0] ?? '') : '';
    const items = list === 'parser' && language ? terminals(body, language) : [];
    return offer(items, offset + rest.length);
  }
  if (isInString) return offer([]);

  const keyword = before[heading]?.text;
  const previous = body.at(-1);
  if (previous?.kind === 'string') {
    if (keyword === 'Forced_Insertion') return offer(parameters([ANY, 1], list));
    return offer(keyword === 'Local' ? parameters(lastItems(body), list) : []);
  }
  if (previous && (previous.text !== ';' || body.at(-2)?.kind === 'item')) return offer([]);
  return offer([...(keyword === 'Local' ? models(list) : []), ...missingEntries(text, list)]);
}

function terminals(body: readonly Word[], language: Language): Completion[] {
  const names = body.filter(({ kind }) => kind === 'string');
  const present = new Set(names.map(({ text }) => findTerminal(language, text)));
  return nameableTerminals(language)
    .filter((terminal) => !present.has(terminal))
    .map((terminal) => {
      const label = printString(specName(language, terminal));
      return { kind: 'token', label, detail: language.terminals[terminal].name };
    });
}

function lastItems(body: readonly Word[]): number[] {
  const end = body.findLastIndex(({ kind }) => kind === 'item') + 1;
  const start = body.slice(0, end).findLastIndex(({ kind }) => kind !== 'item') + 1;
  return body.slice(start, end).map(({ number }) => number);
}

function parameters(items: readonly number[], list: ModelList): Completion[] {
  const parameter = (label: string, detail: string): Completion => {
    return { kind: 'pattern', label, detail };
  };
  return [
    ...items.flatMap((item, at) => (item < 0 ? parameter(`%${at}`, describeItem(item, list)) : [])),
    ...Array.from({ length: shapeOf(items, list).last + 1 }, (_, number) =>
      parameter(`$${number}`, describeSource(number, list)),
    ),
  ];
}

function models(list: ModelList): Completion[] {
  return GALLERY[list].map((items) => {
    const { title, meaning } = viewModel(items, list);
    const insert = `${title} ; ${printTemplate(standardMessage(items, list))};`;
    return { kind: 'rule', label: title, detail: meaning, insert };
  });
}

/** Each comes as the standard spec has it. */
function missingEntries(text: string, list: ModelList): Completion[] {
  const { entries } = readSyntax(text).syntax;
  const standard = readSyntax(STANDARD_SPEC).syntax.entries;
  return ENTRY_KEYS.filter(
    (key) => !entries[key] && (!key.includes('.') || key.startsWith(PARTS[list])),
  ).map((key) => {
    const { start, end } = standard[key] ?? standard['Scanner.Eof'] ?? { start: 0, end: 0 };
    const insert = STANDARD_SPEC.slice(start, end);
    return { kind: 'entry', label: keywordOf(key), detail: ENTRY_HELP[key], insert };
  });
}
