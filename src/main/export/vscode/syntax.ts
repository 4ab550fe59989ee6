/** What VS Code does without asking the server: comments, brackets, quotes and first colours. */
import type { Compilation } from '../../engine/compile/compilation';
import { findEnclosures } from '../../engine/compile/strategies/search/enclosures';
import type { LanguageKit } from '../../engine/editor/program/language-kit';
import type { Enclosure } from '../../engine/recovery/search/config';
import { isKeyword } from '../../engine/runtime/language';

/** Where a lexer skips several, as C's skips `#` lines too, these are the ones that people write. */
const USUAL_COMMENTS = ['//', '--', '/*'];

export function syntaxOf(
  { manifest }: Compilation,
  { language, traits }: LanguageKit,
  id: string,
): { configuration: object; grammar: object } {
  const enclosures = findEnclosures(language);
  const quotes = enclosures.filter(({ isComment }) => !isComment).map(({ open }) => [open, open]);
  const comment = (isBlock: boolean): Enclosure | undefined => {
    const found = enclosures.filter((it) => it.isComment && (it.close !== '') === isBlock);
    return found.find(({ open }) => USUAL_COMMENTS.includes(open)) ?? found.at(0);
  };
  const block = comment(true);
  const { lineComment = comment(false)?.open, blockComment = block && [block.open, block.close] } =
    manifest?.editor ?? {};
  // Words do not always pair up, and VS Code paints red what it cannot match.
  const brackets = traits.brackets
    .map((pair) => pair.map((terminal) => language.terminals[terminal].text ?? ''))
    .filter((pair) => pair[0] !== pair[1] && pair.every((it) => /^[^\p{L}\p{N}\s]+$/u.test(it)));
  const pairs = [...brackets, ...quotes];
  const configuration = {
    comments: { lineComment, blockComment },
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    surroundingPairs: pairs,
  };

  const keywords = language.terminals.filter(isKeyword).map(({ text }) => escape(text ?? ''));
  const anyKeyword = `${language.ignoresCase ? '(?i)' : ''}(?<!\\w)(?:${keywords.join('|')})(?!\\w)`;
  const patterns = [
    ...enclosures.toSorted((a, b) => b.open.length - a.open.length).map(patternOf),
    ...(keywords.length > 0 ? [{ name: 'keyword.control', match: anyKeyword }] : []),
  ];
  return { configuration, grammar: { scopeName: `source.${id}`, patterns } };
}

function patternOf({ open, close, isComment, spansLines, escape: mark }: Enclosure): object {
  const begin = escape(open);
  if (close === '') return { name: 'comment.line', match: `${begin}.*` };
  const end = spansLines ? escape(close) : `${escape(close)}|$`;
  // A doubled quote ends one string and begins the next, which looks the same.
  const patterns = mark === '\\' ? [{ match: '\\\\.' }] : [];
  return { name: isComment ? 'comment.block' : 'string.quoted', begin, end, patterns };
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
