/** Gives the names of a project's C their meaning, and compiles each function when it is first called. */
import { readStatements } from '../../c/statements';
import type { CFunction, CStatement, CType, CVariable } from '../../c/syntax';
import type { CFile, CToken } from '../../c/tokens';
import type { Expression, NameId } from '../../runtime/steering/program';
import { LineIndex } from '../../text/line-index';
import { addTo } from '../add-to';
import type { FlexFile } from '../flex/flex-file';
import { LexerLimitError, LIMITS } from '../limits';
import type { TerminalIndex } from '../terminal-index';
import type { Draft, Role } from './draft';
import { RoutineCompiler } from './routine-compiler';
import { Types } from './types';
import type { Unit, Units } from './units';

export interface Binding {
  place: Expression;
  type?: CType;
  /** It is declared as a pointer, or set to NULL. */
  isPointer?: boolean;
}

/** A global variable; or, without a declaration, a field or a variable that other code defines. */
export interface Name {
  id: NameId;
  text: string;
  variable?: CVariable;
}

export interface Callee {
  definition: CFunction;
  unit: Unit;
}

export class Linker {
  readonly drafts: Draft[] = [];
  readonly names: Name[] = [];
  readonly types: Types;
  /** By their numbers in C, the start conditions. */
  readonly conditions: number[];
  /** The variables that the code before the first rule declares, which all actions see. */
  readonly entryScope = new Map<string, Binding>();
  /** The macros that actions test and only the build could define. */
  readonly buildFlags = new Set<NameId>();
  /** The results of calls into other code. */
  readonly opaqueCalls = new Set<Expression>();
  /** Names that stand where a token or a start condition should, and are neither. */
  readonly symbols = new Map<Expression, CToken>();
  readonly initials: RoutineCompiler;
  /** The variables that are handed to the scanner as its `yyextra`. */
  readonly extras = new Set<string>();
  /** Where those are parameters, the names of the types that they point to. */
  readonly extraTypes = new Set<string>();
  private readonly fields = new Map<string, NameId>();
  private readonly variables = new Map<string, { variable: CVariable; unit: Unit }[]>();
  private readonly functions = new Map<string, Callee[]>();
  private readonly globals = new Map<CToken, Binding>();
  private readonly compiled = new Map<CToken, number>();
  private readonly pending: (() => void)[] = [];
  private readonly lines = new Map<CFile, LineIndex>();
  private size = 0;

  constructor(
    readonly units: Units,
    private readonly file: FlexFile,
    readonly index: TerminalIndex,
    /** The names to which the manifest gives values. */
    readonly stated: ReadonlyMap<string, string>,
  ) {
    // The items of maps have these fields, by number.
    for (const name of ['first', 'second']) this.field(name);
    for (const unit of units.all) {
      for (const variable of unit.definitions.variables) {
        if (!variable.isExtern || variable.value)
          addTo(this.variables, variable.token.text, { variable, unit });
      }
      for (const definition of unit.definitions.functions) {
        addTo(this.functions, definition.token.text, { definition, unit });
      }
    }
    this.types = new Types(
      units.all.map(({ definitions }) => definitions),
      (name) => this.constant(name),
    );
    for (const { definition } of this.allFunctions()) {
      for (const name of extrasIn(definition.body)) {
        this.extras.add(name);
        const type = definition.parameters.find(({ token }) => token.text === name)?.type;
        if (type) this.extraTypes.add(this.types.resolve(type).name);
      }
    }
    const placeOf = (at: number): number => file.conditions[at].range?.start ?? -1;
    this.conditions = [...file.conditions.keys()].sort((a, b) => placeOf(a) - placeOf(b));
    this.initials = this.open('setUp', units.lexer, []);
  }

  open(role: Role, unit: Unit, tokens: readonly CToken[]): RoutineCompiler {
    const draft: Draft = { id: this.drafts.length, role, instructions: [], tokens };
    this.drafts.push(draft);
    return new RoutineCompiler(this, unit, draft);
  }

  /** Compiles a piece of code, and all that it calls. */
  compile(role: Role, unit: Unit, tokens: readonly CToken[], options: CompileOptions = {}): number {
    const compiler = this.open(role, unit, tokens);
    const statements = readStatements(tokens, unit.definitions);
    compiler.compile(options.select?.(statements) ?? statements, options);
    for (let work; (work = this.pending.pop());) work();
    return compiler.draft.id;
  }

  routineOf({ definition, unit }: Callee): number {
    const known = this.compiled.get(definition.token);
    if (known !== undefined) return known;
    const compiler = this.open('function', unit, definition.body);
    this.compiled.set(definition.token, compiler.draft.id);
    this.pending.push(() =>
      compiler.compile(readStatements(definition.body, unit.definitions), definition),
    );
    return compiler.draft.id;
  }

  /** The definitions that a unit can see, its own first. */
  callees(name: string, unit: Unit): Callee[] {
    const all = this.functions.get(name) ?? [];
    const own = all.filter((callee) => callee.unit === unit);
    return own.length > 0
      ? own
      : all.filter(({ definition }) => !definition.isStatic || definition.owner);
  }

  allFunctions(): Callee[] {
    return [...this.functions.values()].flat();
  }

  isCompiled({ token }: CFunction): boolean {
    return this.compiled.has(token);
  }

  global(name: string, unit: Unit): Binding | undefined {
    const all = this.variables.get(name) ?? [];
    const visible = all.filter((it) => !it.variable.isStatic || it.unit === unit);
    const own = visible.filter((it) => it.unit === unit && it.variable.isStatic);
    const candidates = own.length > 0 ? own : visible;
    const found = candidates.find(({ variable }) => variable.value) ?? candidates[0];
    return found && this.persistent(found.variable, found.unit);
  }

  /** A variable that outlives its action. */
  persistent(variable: CVariable, unit: Unit): Binding {
    const known = this.globals.get(variable.token);
    if (known) return known;
    const id = this.names.length;
    this.names.push({ id, text: variable.token.text, variable });
    const binding = this.initials.bind(['global', id], variable);
    this.globals.set(variable.token, binding);
    this.initials.initialise(binding, variable, unit);
    return binding;
  }

  field(text: string): NameId {
    const id = this.fields.get(text) ?? this.names.push({ id: this.names.length, text }) - 1;
    this.fields.set(text, id);
    return id;
  }

  /** Its number in C. */
  condition(name: string): number | undefined {
    const at = this.file.conditions.findIndex((condition) => condition.name === name);
    return at < 0 ? undefined : this.conditions.indexOf(at);
  }

  tokenCode(name: string): number | undefined {
    return this.index.codes[this.index.inCName(name)?.id ?? -1];
  }

  placeOf({ file, start }: CToken): string {
    if (!file) return 'the manifest';
    const lines = this.lines.get(file) ?? new LineIndex(file.text);
    this.lines.set(file, lines);
    return `${file.name}:${lines.lineOf(start)}`;
  }

  /** Counts an instruction against the limits. */
  spend(draft: Draft): void {
    if (++this.size > LIMITS.instructions) {
      throw new LexerLimitError('the C that the actions reach', LIMITS.instructions, 'statements');
    }
    if (draft.instructions.length > LIMITS.routineInstructions && draft.role !== 'setUp') {
      throw new LexerLimitError('an action or function', LIMITS.routineInstructions, 'statements');
    }
  }

  private constant(name: string): number | undefined {
    const value = this.variables.get(name)?.find(({ variable }) => variable.isConstant)
      ?.variable.value;
    return (
      this.tokenCode(name) ?? this.types.enumerator(name) ?? (value && this.types.constant(value))
    );
  }
}

export function extrasIn(tokens: readonly CToken[]): string[] {
  return tokens.flatMap(({ text }, at) => {
    if (!/(lex_init_|set_)extra$/.test(text)) return [];
    const first = at + (tokens[at + 2]?.text === '&' ? 3 : 2);
    return tokens[first + 1]?.text === ',' ? tokens[first].text : [];
  });
}

export interface CompileOptions {
  parameters?: readonly CVariable[];
  /** It is the code before the first rule. */
  isEntry?: boolean;
  select?(statements: CStatement[]): CStatement[];
}
