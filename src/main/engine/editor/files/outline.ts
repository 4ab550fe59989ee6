import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import { readCatalogue } from '../../messages/read-catalogue';
import { readSyntax } from '../../spec/read-syntax';
import { keywordOf, MODEL_LISTS, spanOf } from '../../spec/syntax';
import { excerpt } from '../../text/excerpt';
import type { Range } from '../../text/range';
import type { NameKind, OutlineEntry } from '../service';
import { flexOutlineOf } from './lexer-reading';
import { occurrencesIn } from './occurrences';

const OUTLINES: Partial<Record<FileRole, (compilation: Compilation) => OutlineEntry[]>> = {
  lexer: lexerOutline,
  spec: specOutline,
  messages: catalogueOutline,
};

/** In the order of the text, but a grammar's rules come before its tokens. */
export function outlineOfFile(compilation: Compilation, file: FileRole): OutlineEntry[] {
  if (file === 'grammar') return grammarOutline(compilation);
  return OUTLINES[file]?.(compilation).sort((a, b) => a.start - b.start) ?? [];
}

function entry(kind: NameKind, name: string, { start, end }: Range, depth = 0): OutlineEntry {
  return { kind, name: excerpt(name), start, end, depth };
}

function grammarOutline(compilation: Compilation): OutlineEntry[] {
  const occurrences = occurrencesIn(compilation, 'grammar');
  const entries = new Map<string, OutlineEntry>();
  for (const [role, kind] of [
    ['definition', 'nonterminal'],
    ['declaration', 'token'],
  ] as const) {
    for (const found of occurrences) {
      if (found.role === role && !entries.has(found.name))
        entries.set(found.name, entry(kind, found.name, found));
    }
  }
  return [...entries.values()];
}

function lexerOutline(compilation: Compilation): OutlineEntry[] {
  const { definitions, conditions, rules } = flexOutlineOf(compilation);
  return [
    ...definitions.map(({ name, range }) => entry('pattern', name, range)),
    ...conditions.map(({ name, range }) => entry('condition', name, range)),
    ...rules.map(({ name, pattern }) => entry('rule', name, pattern)),
  ];
}

function specOutline({ sources }: Compilation): OutlineEntry[] {
  const text = sources.spec?.text ?? '';
  const { entries, models } = readSyntax(text).syntax;
  const patterns = MODEL_LISTS.flatMap((list) => models[list])
    .filter(({ isOff, items }) => !isOff && items.length > 0)
    .map(({ items }) => spanOf(items));
  return [
    ...Object.values(entries).map(({ key, keyword }) =>
      entry('entry', keywordOf(key), keyword, Number(key.includes('.'))),
    ),
    ...patterns.map((range) => entry('rule', text.slice(range.start, range.end), range, 2)),
  ];
}

/** An entry goes by its first example. */
function catalogueOutline({ sources }: Compilation): OutlineEntry[] {
  const { names, sentences, entries } = readCatalogue(sources.messages?.text ?? '').written;
  return [
    ...[...names, ...sentences].map(({ key, keyRange }) => entry('entry', key, keyRange)),
    ...entries.map(({ kind, header, fields }) => {
      const example = fields.find(({ key }) => key === 'example' || key === 'after')?.value;
      return entry('rule', example?.replace(/\s+/g, ' ').trim() || `[${kind}]`, header);
    }),
  ];
}
