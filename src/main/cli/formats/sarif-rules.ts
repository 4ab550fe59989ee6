// A rule for each method of recovery and each code of a catalogue, with the texts that GitHub's code
// scanning shows.
import { ownCode } from '../../engine/runtime/diagnostic';
import type { Report } from '../../engine/runtime/report';

interface Wording {
  short: string;
  full: string;
  help: string;
}

const CHECK_THE_FIX =
  'A fix, where there is one, is a guess at what was meant: read it before you apply it. Mend the first error first, since the later ones may follow from it.';

const WORDINGS = new Map<string, Wording>(
  Object.entries({
    scanner: {
      short: 'Lexical error',
      full: 'The characters here form no token of the language.',
      help: `Look for a stray character, or a string or comment that is not closed. ${CHECK_THE_FIX}`,
    },
    halt: {
      short: 'Syntax error that ended the parse',
      full: 'The parser could not go on from here, so the rest of the file was not checked.',
      help: 'Mend this error, and parse the file again.',
    },
    include: {
      short: 'Include that cannot be followed',
      full: 'An included file could not be read, so the program was not checked.',
      help: 'Check the name and the place of the file, and that it does not include itself.',
    },
    names: {
      short: 'Fault in the use of a name',
      full: 'A name does not agree with the declarations of the program.',
      help: 'Check the spelling of the name, and where it is declared.',
    },
  }),
);

export function ruleId(report: Report): string {
  return ownCode(report) ?? `syntax/${report.method}`;
}

export function ruleOf(report: Report): object {
  const { method } = report;
  const { short, full, help } = WORDINGS.get(method) ?? {
    short: 'Syntax error',
    full: `The text does not follow the grammar here. The parser went on by the method "${method}".`,
    help: `The message says what was expected or what was changed. ${CHECK_THE_FIX}`,
  };
  return {
    id: ruleId(report),
    shortDescription: { text: short },
    fullDescription: { text: full },
    help: { text: help },
    defaultConfiguration: { level: 'error' },
    properties: { tags: ['syntax'] },
  };
}
