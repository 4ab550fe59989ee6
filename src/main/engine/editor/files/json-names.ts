/** The strings of a manifest or a profile that name things. They are known by their paths. */
import { type JSONPath, visit } from 'jsonc-parser';
import { syntaxProblem } from '../../compile/manifest';
import type { Range } from '../../text/range';

/** Its range leaves out the quotes. */
export interface QuotedName extends Range {
  value: string;
  /** Without one, it is a symbol, which may be written as its token is typed. */
  as?: 'grammar name' | 'C name' | 'condition' | 'pattern';
}

/** What a string stands for. */
export type Referent =
  | 'token'
  | 'token or outcome'
  | 'token before'
  | 'token after'
  | 'symbol'
  | 'item'
  | 'scope'
  | 'kind'
  | 'lexer rule'
  | 'condition'
  | 'variable'
  | 'C value'
  | 'problem code';

/** Patterns over a path whose steps are joined by `/`, with `#` for an index and `:` for a key. */
const REFERENTS: Record<'manifest' | 'profile', [RegExp, Referent][]> = {
  manifest: [
    [/^(tokens\/:|includes\/#)$/, 'lexer rule'],
    [/^tokens\/[^/]*(\/token|\/keywords\/[^#:]+)?$/, 'token or outcome'],
    [/^startCondition$/, 'condition'],
    [/^variables\/:$/, 'variable'],
    [/^variables\/[^/]*$/, 'C value'],
    [/^firstToken$/, 'token'],
    [/^rewrite\/#\/token(\/#)?$/, 'token'],
    [/^rewrite\/#\/after(\/#)?$/, 'token before'],
    [/^rewrite\/#\/before(\/#)?$/, 'token after'],
    [/^rewrite\/#\/to$/, 'token or outcome'],
    [/^indentation\/(indent|dedent|newline|brackets\/#\/#)$/, 'token'],
    [/^mute\/#$/, 'problem code'],
    [/^names\/(token|tokens\/[^:]+)$/, 'token'],
    [/^names\/(declare|declareOutside|use)\/:$/, 'item'],
    [/^names\/((declare|declareOutside|use)\/.*|(tokens|predeclared)\/:)$/, 'kind'],
    [/^names\/scopes\/#$/, 'scope'],
    [/^strategies\/[^/]*\/costs\/.*\/:$/, 'token'],
    [/^strategies\/.*\/#\/item$/, 'item'],
    [/^strategies\/.*\/#$/, 'symbol'],
  ],
  profile: [
    [/^(insert|delete)\/:$/, 'token'],
    [/^habits\/#\/(after|before|(insert|delete)\/#)$/, 'token'],
    [/^tokens\/#$/, 'token'],
  ],
};

const ITEM_WORD = /'(?:\\.|[^'\\])+'|\\".*?\\"|[A-Za-z_][\w.-]*/g;
const C_WORD = /\\".*?\\"|'.*?'|\w+/g;
const CONDITION_IN_RULE = /(?<=^<[\w,]*)\w+/g;
const DEFINITION_IN_RULE = /(?<=\{)[A-Za-z_][\w-]*(?=\})/g;

/** For a key, `path` is that of its object. */
export function referentAt(
  file: 'manifest' | 'profile',
  path: JSONPath,
  isKey: boolean,
): Referent | undefined {
  const steps = path.map((step) => (typeof step === 'number' ? '#' : step.replace(/[/#:]/g, '_')));
  const joined = [...steps, ...(isKey ? [':'] : [])].join('/');
  return REFERENTS[file].find(([pattern]) => pattern.test(joined))?.[1];
}

export function namesInJson(file: 'manifest' | 'profile', text: string): QuotedName[] {
  if (syntaxProblem(text)) return [];
  const names: QuotedName[] = [];
  function note(value: string, offset: number, length: number, referent?: Referent): void {
    const whole = { value, start: offset + 1, end: offset + length - 1 };
    if (referent) names.push(...namesIn(text, whole, referent));
  }
  visit(text, {
    onObjectProperty(key, offset, length, _line, _column, pathOf) {
      note(key, offset, length, referentAt(file, pathOf(), true));
    },
    onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
      if (typeof value === 'string') note(value, offset, length, referentAt(file, pathOf(), false));
    },
  });
  return names;
}

function namesIn(text: string, whole: QuotedName, referent: Referent): QuotedName[] {
  const words = (pattern: RegExp, as: QuotedName['as']): QuotedName[] =>
    Array.from(text.slice(whole.start, whole.end).matchAll(pattern), ({ 0: value, index }) => {
      const start = whole.start + index;
      return { value, start, end: start + value.length, as };
    });
  switch (referent) {
    case 'item':
    case 'scope':
      return words(ITEM_WORD, 'grammar name');
    case 'lexer rule':
      return [...words(CONDITION_IN_RULE, 'condition'), ...words(DEFINITION_IN_RULE, 'pattern')];
    case 'C value':
      return [...words(C_WORD, 'C name'), ...words(C_WORD, 'condition')];
    case 'condition':
      return [{ ...whole, as: 'condition' }];
    case 'kind':
    case 'variable':
    case 'problem code':
      return [];
    default:
      return [whole];
  }
}
