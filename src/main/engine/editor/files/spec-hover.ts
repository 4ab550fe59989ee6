import { DETECTED } from '../../recovery/models/model-shape';
import { ANY, type ModelList } from '../../recovery/models/spec';
import { findTerminal } from '../../runtime/find-terminal';
import type { Language } from '../../runtime/language';
import type { Range } from '../../text/range';
import { ENTRY_HELP } from '../../spec/entry-help';
import { viewModel } from '../../spec/model-view';
import { readSyntax } from '../../spec/read-syntax';
import { keywordOf, MODEL_LISTS, type ModelSyntax, spanOf, valuesOf } from '../../spec/syntax';
import type { Hover } from '../service';

export function specHover(text: string, offset: number, language?: Language): Hover | undefined {
  const { entries, models } = readSyntax(text).syntax;
  const isHere = ({ start, end }: Range): boolean => start <= offset && offset < end;
  for (const list of MODEL_LISTS) {
    const model = models[list].find(isHere);
    if (model) return modelHover(model, list, isHere);
  }
  const entry = Object.values(entries).find(isHere);
  if (!entry) return undefined;
  const member = entry.key.startsWith('Parser') ? entry.members.find(isHere) : undefined;
  const terminal = member && language && findTerminal(language, String(member.first.value));
  if (member && language && terminal) {
    const { name, text: fixed } = language.terminals[terminal];
    const kind = fixed === null ? 'A generic terminal: its text varies' : `The terminal ${fixed}`;
    return hover(member, name, `${kind}.`);
  }
  const range = entry.pieces.find(isHere) ?? entry.keyword;
  return isHere(range) ? hover(range, keywordOf(entry.key), ENTRY_HELP[entry.key]) : undefined;
}

/** What `$n` stands for. */
export function describeSource(number: number, list: ModelList): string {
  const unit = list === 'parser' ? 'token' : 'character';
  const distance = number - DETECTED[list];
  if (distance > 0) return `${unit} ${number}, ${distance} after the one in error`;
  return distance === 0 ? `the ${unit} in error` : `the ${unit} before the one in error`;
}

/** What `%n` stands for, in a model that has this item at position n. */
export function describeItem(item: number, list: ModelList): string {
  if (item >= 0) return describeSource(item, list);
  if (item !== ANY) return 'the keyword that was misspelt';
  return `the ${list === 'parser' ? 'terminal' : 'character'} that the repair puts in`;
}

function modelHover(
  model: ModelSyntax,
  list: ModelList,
  isHere: (range: Range) => boolean,
): Hover | undefined {
  const items = valuesOf(model.items);
  if (isHere(spanOf(model.items))) {
    const { title, meaning, validation } = viewModel(items, list);
    const state = model.isOff ? ' It is switched off.' : '';
    return hover(spanOf(model.items), title, `${capital(meaning)}; ${validation}.${state}`);
  }
  const piece = model.pieces.find(isHere);
  if (piece?.kind === 'source') {
    return hover(piece, `$${piece.value}`, `The text of ${describeSource(piece.value, list)}.`);
  }
  if (piece?.kind !== 'position' || piece.value >= items.length) return undefined;
  const detail = `Position ${piece.value} of the model: ${describeItem(items[piece.value], list)}.`;
  return hover(piece, `%${piece.value}`, detail);
}

function hover({ start, end }: Range, name: string, summary: string): Hover {
  return { start, end, name, summary, facts: [] };
}

function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
