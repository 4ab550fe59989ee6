import type { LanguageDefinition } from './definition';

const KEY = /^(\s*)("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s:|][^\s:]*)(\s*:)/;

/** The state is the kind of the last value, since a line that starts with `|` goes on with it. */
export const messages: LanguageDefinition = {
  id: 'messages',
  configuration: {
    comments: { lineComment: '#' },
    wordPattern: /[\p{L}\p{N}_][\p{L}\p{N}_.-]*/u,
  },
  tokens: {
    tokenizer: {
      root: [{ include: '@field' }, [/\{\{/, ''], [/\{\w+\}/, 'terminal']],
      program: [{ include: '@field' }, [/.+/, 'string']],
      choice: [{ include: '@field' }, [/.+/, 'number']],
      names: [{ include: '@line' }, [KEY, ['', 'terminal', 'code']], [/.+/, '']],
      field: [
        { include: '@line' },
        [
          /^(\s*)(example|after|meant)(\s*:)/,
          ['', 'rule', { token: 'code', switchTo: '@program' }],
        ],
        [
          /^(\s*)(version|match|severity|code)(\s*:)/,
          ['', 'rule', { token: 'code', switchTo: '@choice' }],
        ],
        [KEY, ['', 'rule', { token: 'code', switchTo: '@root' }]],
        // A key that is being typed. As a string, it would get no suggestions.
        [/^.+/, ''],
      ],
      line: [
        [/^\s*#.*/, 'comment'],
        [/^\s*\[\s*names\s*\]\s*$/, { token: 'keyword', switchTo: '@names' }],
        [/^\s*\[.*\]\s*$/, { token: 'keyword', switchTo: '@root' }],
        [/^\s*\|/, 'code'],
      ],
    },
  },
};
