/** Completion and hovers in the manifest: fields from its schema, and names from the project. */
import { STRATEGIES } from '../../compile/catalogue';
import type { Compilation } from '../../compile/compilation';
import type { Completion, Completions, Description, Hover } from '../service';
import { CLOSED_STRING, type JsonCursor, jsonCursorAt } from './json-cursor';
import { referentAt } from './json-names';
import { choicesOf, type Field, fieldAt, formsOf, namedFieldsOf } from './manifest-fields';
import { lexerRulesOf, namesFor, nonterminalsOf } from './manifest-names';

/** How an empty value of each type opens and closes. */
const EMPTY_VALUES: Record<string, [string, string]> = {
  string: ['"', '"'],
  array: ['[', ']'],
  object: ['{', '}'],
};

export function manifestCompletions(compilation: Compilation, offset: number): Completions {
  const text = compilation.sources.manifest?.text ?? '';
  const cursor = jsonCursorAt(text, offset);
  // Typing a closing quote asks for suggestions too.
  const isPastString = cursor && CLOSED_STRING.test(text.slice(cursor.start, offset));
  if (!cursor || isPastString) return { start: offset, items: [] };
  const { start, end, missingCommaAt, isAtKey } = cursor;
  const items = isAtKey ? keysAt(compilation, cursor) : valuesAt(compilation, cursor);
  return { start, end, missingCommaAt, items };
}

export function manifestHover(compilation: Compilation, offset: number): Hover | undefined {
  const cursor = jsonCursorAt(compilation.sources.manifest?.text ?? '', offset);
  const hover = cursor && cursor.value !== '' && describe(compilation, cursor);
  return hover ? { ...hover, start: cursor.start, end: cursor.end } : undefined;
}

function describe(compilation: Compilation, cursor: JsonCursor): Description | undefined {
  const { path, isAtKey, value: name } = cursor;
  if (referentAt('manifest', path, isAtKey) === 'lexer rule') {
    const action = lexerRulesOf(compilation).find(({ label }) => label === name)?.detail;
    if (action === undefined) return undefined;
    return { name, summary: 'lexer rule', facts: [{ label: 'Action', words: [action] }] };
  }
  const field = isAtKey ? fieldAt([...path, name]) : undefined;
  const summary = field?.description ?? summaryOfChoice(cursor, name);
  const words = choicesOf(field).map((choice) => JSON.stringify(choice));
  const hasOnlyChoices = formsOf(field).length === 1 && words.length > 0;
  if (summary === undefined) return undefined;
  return { name, summary, facts: hasOnlyChoices ? [{ label: 'One of', words }] : [] };
}

function keysAt(compilation: Compilation, cursor: JsonCursor): Completion[] {
  const { path, siblings, next } = cursor;
  const fields = namedFieldsOf(fieldAt(path)).map(([label, { description }]): Completion => {
    return { label, kind: 'entry', detail: description };
  });
  const comma = next.startsWith('"') ? ',' : '';
  return (fields.length > 0 ? fields : namesAt(compilation, cursor))
    .filter(({ label }) => !siblings.includes(label))
    .map((item) => {
      const key = JSON.stringify(item.label);
      if (next === ':') return { ...item, insert: key };
      const [open, close] = emptyValueOf(fieldAt([...path, item.label]));
      return { ...item, insert: `${key}: ${open}`, tail: close + comma };
    });
}

function valuesAt(compilation: Compilation, cursor: JsonCursor): Completion[] {
  const field = fieldAt(cursor.path);
  const choices = choicesOf(field).map((choice): Completion => ({
    label: String(choice),
    kind: 'directive',
    detail: summaryOfChoice(cursor, choice),
    insert: JSON.stringify(choice),
  }));
  const takesNames = formsOf(field).some(({ type }) => type === 'string');
  const names = takesNames ? namesAt(compilation, cursor) : [];
  return [...choices, ...names.map((name) => ({ ...name, insert: JSON.stringify(name.label) }))];
}

function namesAt(compilation: Compilation, { path, isAtKey }: JsonCursor): Completion[] {
  if (fieldAt(path.slice(0, -1))?.widget === 'nonterminals') return nonterminalsOf(compilation);
  const referent = referentAt('manifest', path, isAtKey);
  const names = referent ? namesFor(compilation, referent) : [];
  return [...new Map(names.map((name) => [name.label, name])).values()];
}

function emptyValueOf(field: Field | undefined): [string, string] {
  const { type, items } = formsOf(field).at(0) ?? {};
  const [open, close] = EMPTY_VALUES[String(type)] ?? ['', ''];
  // A list is begun with its first element.
  const inner = typeof items === 'object' ? emptyValueOf(items as Field) : ['', ''];
  return [open + inner[0], inner[1] + close];
}

function summaryOfChoice({ path }: JsonCursor, choice: unknown): string | undefined {
  if (path.join() !== 'strategy') return undefined;
  return STRATEGIES.find(({ name }) => name === choice)?.summary;
}
