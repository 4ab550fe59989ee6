// JUnit's XML, which CI servers show as a list of tests.
import { visibleLine } from '../terminal';

export interface JunitFault {
  message: string;
  details?: string[];
}

export interface JunitTest {
  name: string;
  /** It fails if there are any. */
  faults: JunitFault[];
}

export interface JunitSuite {
  name: string;
  properties?: Record<string, string>;
  tests: JunitTest[];
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
};

export function* junit(name: string, suites: readonly JunitSuite[]): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield `<testsuites${attributes({ name, ...counts(suites.flatMap(({ tests }) => tests)) })}>`;
  for (const { name, properties, tests } of suites) {
    yield `  <testsuite${attributes({ name, ...counts(tests) })}>`;
    if (properties) {
      yield '    <properties>';
      for (const [name, value] of Object.entries(properties)) {
        yield `      <property${attributes({ name, value })}/>`;
      }
      yield '    </properties>';
    }
    for (const test of tests) yield* testLines(name, test);
    yield '  </testsuite>';
  }
  yield '</testsuites>';
}

/** Many readers take only one failure for a test, so it holds all the faults. */
function testLines(classname: string, { name, faults }: JunitTest): string[] {
  const opening = `    <testcase${attributes({ classname, name })}`;
  if (faults.length === 0) return [`${opening}/>`];
  const text = faults.flatMap(({ message, details = [] }) => [message, ...details]);
  const body = escaped(text.map(visibleLine).join('\n'));
  const failure = `<failure${attributes({ message: faults[0].message })}>${body}</failure>`;
  return [`${opening}>`, `      ${failure}`, '    </testcase>'];
}

function counts(tests: readonly JunitTest[]): Record<string, number> {
  return { tests: tests.length, failures: tests.filter(({ faults }) => faults.length > 0).length };
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(visibleLine(String(value)))}"`)
    .join('');
}

/** XML cannot hold a control, half a surrogate pair, U+FFFE or U+FFFF, even by its number. */
function escaped(visibleText: string): string {
  return visibleText.replace(
    /[&<>"\t\p{Cs}\ufffe\uffff]/gu,
    (character) => ENTITIES[character] ?? `\\u${character.charCodeAt(0).toString(16)}`,
  );
}
