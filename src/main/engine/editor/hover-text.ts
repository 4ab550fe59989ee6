import type { Description } from './service';

const MOST_WORDS = 16;

interface Markup {
  plain(text: string): string;
  strong(text: string): string;
  code(text: string): string;
  lineBreak: string;
}

/** A user's text stays text. None begins a line, so marks that count only there need no escape. */
const escape = (text: string): string =>
  oneLine(text).replace(/[\\`*_[\]<>&~|$]|(?<=\w):(?=\/\/)/g, '\\$&');

const MARKUPS = {
  markdown: {
    plain: escape,
    strong: (text): string => `**${escape(text).trim()}**`,
    code: codeSpan,
    lineBreak: '  \n',
  },
  plaintext: { plain: oneLine, strong: oneLine, code: oneLine, lineBreak: '\n' },
} satisfies Record<string, Markup>;

export type HoverFormat = keyof typeof MARKUPS;

export function hoverText({ name, summary, facts }: Description, format: HoverFormat): string {
  const { plain, strong, code, lineBreak }: Markup = MARKUPS[format];
  const lines = facts.map(({ label, words }) => {
    const rest = words.length > MOST_WORDS ? ` and ${words.length - MOST_WORDS} more` : '';
    return `${strong(label)} ${code(words.slice(0, MOST_WORDS).join(' '))}${rest}`;
  });
  return [`${strong(name)}: ${plain(summary)}`, ...lines].join(lineBreak);
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** A code span ends only at a run of backticks as long as the one that opened it. */
function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  return `${fence} ${oneLine(text)} ${fence}`;
}
