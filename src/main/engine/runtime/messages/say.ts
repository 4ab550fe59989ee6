// The one place where facts become words.
import { END, type TokenId } from '../ids';
import type { ParseRun } from '../parse-run';
import { type Fact, type Part, verbatim } from './fact';
import * as common from './sentences';

const LONGEST_QUOTE = 40;
/** Before what would be one, a doubled brace stands for itself. */
const PARAMETER = /\{(\w+)\}|\{\{(?=\w+\})/g;
/** Most texts are, and need no more thought. */
const PLAIN = /^[^\s"']{1,40}$/;
export const BUILT_IN_CODE = 'syntax/';

export function say(run: ParseRun, part: Part): string {
  const { names, sentences } = run.vocabulary;
  if (typeof part === 'number') {
    if (part === END) return say(run, common.endOfInput());
    return names[part] ?? say(run, run.language.terminals[part].label);
  }
  if (typeof part === 'string') return quoted(run, part);
  const { sentence, template, parts } = part;
  const own = sentences?.[sentence];
  if (own === undefined && parts.length === 0) return template;
  let next = 0;
  // In English the parameters stand in the order of the parts.
  return fill(own ?? template, (name) =>
    say(run, parts[own ? parametersOf(template).indexOf(name) : next++]),
  );
}

export function fill(template: string, valueOf: (parameter: string) => string): string {
  return template.replace(PARAMETER, (_, name?: string) => (name ? valueOf(name) : '{'));
}

/** The fields of a report that states a fact, or several of which `kind` is the first. */
export function stating(run: ParseRun, fact: Fact, kind = fact): { message: string; code: string } {
  return { message: say(run, fact), code: BUILT_IN_CODE + kind.sentence.split('.')[0] };
}

export function parametersOf(template: string): string[] {
  return [...template.matchAll(PARAMETER)].flatMap(([, name]) => name ?? []);
}

/** Its text. One that is made up, blank or empty goes by its name. */
export function tokenPart(run: ParseRun, token: TokenId): Part {
  const [text, kind] = [run.textOf(token), run.kindOf(token)];
  return text && (/[^ \t\r\n]/.test(text) || !run.vocabulary.names[kind]) ? text : kind;
}

/** Short, and cut off at a line break. */
function clip(text: string): string {
  const [line] = text.slice(0, 2 * LONGEST_QUOTE + 1).split(/\s*[\r\n]/);
  const shown = [...line].slice(0, LONGEST_QUOTE).join('');
  return /\S/.test(text.slice(shown.length, shown.length + 200)) ? `${shown}…` : shown;
}

/** In quotes, unless it has its own. */
function quoted(run: ParseRun, text: string): string {
  if (PLAIN.test(text)) return say(run, common.quoted(verbatim(text)));
  if (/^[ \t]*[\r\n]\s*$/.test(text)) return say(run, common.endOfLine());
  const bare = clip(text.replace(/^\s*[\r\n]/, ''));
  const [, mark] = /^(["'])(?:(?!\1)[^]|\\\1)*(?:\1|…)$/.exec(bare) ?? [];
  if (mark) return bare.replace(/…$/, `…${mark}`);
  if (bare.includes('"') && !run.vocabulary.sentences?.quoted) return `'${bare}'`;
  return say(run, common.quoted(verbatim(bare)));
}
