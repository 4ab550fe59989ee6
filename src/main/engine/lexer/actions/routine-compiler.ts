/** Compiles statements to a flat list of instructions, in which all control is a jump. */
import type { CExpression, CStatement, CVariable } from '../../c/syntax';
import type { CToken } from '../../c/tokens';
import type { Expression } from '../../runtime/steering/program';
import { assigned } from './assignments';
import { type Draft, type DraftInstruction, UNKNOWN } from './draft';
import { ExpressionCompiler } from './expression-compiler';
import { initialValue, withLength } from './initial-values';
import { type Binding, type CompileOptions, extrasIn, type Linker } from './linker';
import type { Unit } from './units';
import { throwing } from './reports';

/** Until the routine is complete, jumps name labels, which count down from -1. */
type Label = number;

interface Targets {
  break: Label;
  continue: Label;
  cases?: { statement: CStatement & { type: 'case' }; label: Label }[];
}

export class RoutineCompiler {
  private readonly expressions: ExpressionCompiler;
  private readonly addresses: (number | undefined)[] = [];
  private readonly named = new Map<string, Label>();
  private readonly exit = this.label();
  private place = '';
  private isEntry = false;

  constructor(
    private readonly linker: Linker,
    private readonly unit: Unit,
    readonly draft: Draft,
  ) {
    this.expressions = new ExpressionCompiler(linker, unit, draft.role);
  }

  compile(
    statements: readonly CStatement[],
    { parameters = [], isEntry = false }: CompileOptions,
  ): void {
    const { expressions, draft, exit } = this;
    this.isEntry = isEntry;
    expressions.hasMatch = draft.role === 'action' && !isEntry;
    if (draft.role === 'action') expressions.scopes.push(this.linker.entryScope);
    if (!isEntry) expressions.scopes.push(new Map());
    for (const parameter of parameters) {
      // Whoever calls a wrapper or a driver is other code.
      const isCalled = draft.role === 'function';
      const place = expressions.newLocal();
      if (!isCalled) this.emit('do', ['assign', '', place, ['outside']]);
      this.declare(parameter, this.bind(place, parameter));
    }
    this.at(statements[0]?.token);
    this.emit('do', UNKNOWN);
    const prelude = draft.instructions[draft.instructions.length - 1];
    // In an action, `break` and `continue` go on to the next match.
    for (const statement of statements) this.statement(statement, { break: exit, continue: exit });
    // All that `realloc` does here is to give a null pointer something to point to.
    prelude.value = [
      'sequence',
      ...expressions.grown.map((it): Expression => ['assign', '', it, ['library', 'realloc', it]]),
    ];
    const resolve = (target: number): number =>
      target >= 0 ? target : (this.addresses[-1 - target] ?? draft.instructions.length);
    for (const instruction of draft.instructions) {
      instruction.next = resolve(instruction.next);
      if (instruction.op === 'branch') instruction.otherwise = resolve(instruction.otherwise);
    }
  }

  bind(place: Expression, variable: CVariable): Binding {
    const { value } = variable;
    const type = withLength(variable);
    if (this.isExtra(place, variable)) return { place: ['outside'], type };
    const isNull = value?.type === 'name' && /^(NULL|nullptr)$/.test(value.token.text);
    const isPointer = isNull || this.linker.types.categoryOf(type) === 'pointer';
    return { place: type.isReference ? ['index', place, ['number', 0]] : place, type, isPointer };
  }

  /** Gives a variable that outlives its action its start value. */
  initialise({ place, type }: Binding, variable: CVariable, unit: Unit): void {
    const expressions = new ExpressionCompiler(this.linker, unit);
    const target = place[0] === 'index' ? place[1] : place;
    const value = initialValue(expressions, type ?? variable.type, variable.value);
    this.at(variable.token);
    this.emit('do', assigned(target, value));
  }

  emit(op: 'do' | 'return', value: Expression, source?: CExpression, next?: Label): void {
    const after = op === 'return' ? this.exit : this.draft.instructions.length + 1;
    this.add({ op, place: this.place, value, next: next ?? after, source });
  }

  /** Whether a variable is the struct that the scanner gets as `yyextra`. */
  private isExtra(place: Expression, { token, type }: CVariable): boolean {
    const { extras, extraTypes, types } = this.linker;
    const isNamed =
      extras.has(token.text) &&
      (place[0] === 'global' || extrasIn(this.draft.tokens).includes(token.text));
    const isStruct = this.draft.role === 'setUp' && types.categoryOf(type) === 'record';
    return isNamed || (isStruct && extraTypes.has(types.resolve(type).name));
  }

  private statement(node: CStatement, targets: Targets): void {
    const { expressions } = this;
    this.at(node.token);
    switch (node.type) {
      case 'block':
        expressions.scopes.push(new Map());
        for (const inner of node.body) this.statement(inner, targets);
        expressions.scopes.pop();
        return;
      case 'expression':
        return this.effect(node.value);
      case 'throw':
        return this.emit('do', throwing(node.value), undefined, this.exit);
      case 'declaration':
        return node.variables.forEach((variable) => this.define(variable));
      case 'if': {
        const end = this.label();
        for (const { test, body } of node.arms) {
          const run = (): void => {
            this.statement(body, targets);
            this.jump(end);
          };
          this.at(test.tokens[test.from] ?? node.token);
          this.choose(test, run);
        }
        if (node.otherwise) this.statement(node.otherwise, targets);
        this.mark(end);
        return;
      }
      case 'loop':
        return this.loop(node, targets);
      case 'each':
        return this.each(node, targets);
      case 'switch':
        return this.select(node, targets);
      case 'case':
        targets.cases?.push({ statement: node, label: this.mark(this.label()) });
        return;
      case 'label':
        this.mark(this.labelNamed(node.name));
        return;
      case 'goto':
        return this.jump(this.labelNamed(node.name));
      case 'break':
      case 'continue':
        return this.jump(targets[node.type]);
      case 'return':
        return node.value ? this.leave(node.value) : this.emit('return', ['number', 0]);
    }
  }

  private leave(node: CExpression): void {
    if (node.type === 'conditional') {
      return this.choose(
        node.test,
        () => this.leave(node.yes),
        () => this.leave(node.no),
      );
    }
    const value = this.expressions.asToken(node);
    // An action that returns what the scanner finds next only skips its own text.
    const rescans = this.draft.role === 'action' && value[0] === 'scanner' && value[1] === 'scan';
    if (rescans) this.jump(this.exit);
    else this.emit('return', value, node);
  }

  /** A `?:` at the top becomes a branch, so that it can be guessed like one. */
  private effect(node: CExpression): void {
    const isCall = node.type === 'call' && node.values.length === 1;
    const inner = node.type === 'assignment' ? node.right : isCall ? node.values[0] : node;
    if (inner.type === 'conditional') {
      const around = (part: CExpression): CExpression =>
        node.type === 'assignment'
          ? { ...node, right: part }
          : isCall
            ? { ...node, values: [part] }
            : part;
      return this.choose(
        inner.test,
        () => this.effect(around(inner.yes)),
        () => this.effect(around(inner.no)),
      );
    }
    if (
      node.type === 'call' &&
      node.callee.type === 'name' &&
      node.callee.token.text === 'yyterminate'
    ) {
      return this.emit('return', ['number', 0]);
    }
    const value = this.expressions.asStatement(node);
    const stops = value[0] === 'scanner' && (value[1] === 'abort' || value[1] === 'reject');
    this.emit('do', value, node, stops ? this.exit : undefined);
  }

  private define(variable: CVariable): void {
    const { linker, expressions, unit } = this;
    if (variable.isExtern) return;
    if (variable.isStatic) return this.declare(variable, linker.persistent(variable, unit));
    const outlives = this.isEntry && expressions.scopes.length === 1;
    const slot = outlives
      ? linker.persistent({ ...variable, isStatic: true, value: undefined }, unit).place
      : expressions.newLocal();
    const binding = this.bind(slot, variable);
    const { type = variable.type } = binding;
    const assign = (value?: CExpression): void =>
      this.emit(
        'do',
        assigned(
          binding.place[0] === 'outside' ? binding.place : slot,
          initialValue(expressions, type, value),
        ),
        value,
      );
    const { value } = variable;
    if (value?.type === 'conditional')
      this.choose(
        value.test,
        () => assign(value.yes),
        () => assign(value.no),
      );
    else if (value || linker.types.shapeOf(type) !== 'number') assign(value);
    this.declare(variable, binding);
  }

  private declare({ token }: CVariable, binding: Binding): void {
    this.expressions.scopes.at(-1)?.set(token.text, binding);
  }

  private choose(test: CExpression, yes: () => void, no?: () => void): void {
    const [otherwise, end] = [this.label(), this.label()];
    this.branch(this.expressions.asTest(test), otherwise, test);
    yes();
    if (no) this.jump(end);
    this.mark(otherwise);
    no?.();
    this.mark(end);
  }

  private loop(node: CStatement & { type: 'loop' }, { cases }: Targets): void {
    const { test, step, body, testsLast } = node;
    const [top, again, end] = [this.mark(this.label()), this.label(), this.label()];
    const check = (): void => {
      this.at(node.token);
      if (test) this.branch(this.expressions.asTest(test), end, test, true);
    };
    if (!testsLast) check();
    this.statement(body, { break: end, continue: again, cases });
    this.mark(again);
    if (step) this.effect(step);
    if (testsLast) check();
    this.at(node.token);
    this.jump(top);
    this.mark(end);
  }

  private each({ variable, range, body }: CStatement & { type: 'each' }, { cases }: Targets): void {
    const { expressions } = this;
    const [counter, place] = [expressions.newLocal(), expressions.newLocal()];
    const [top, again, end] = [this.label(), this.label(), this.label()];
    const items = expressions.compile(range);
    this.emit('do', ['assign', '', counter, ['number', 0]]);
    this.mark(top);
    this.branch(['binary', '<', counter, expressions.lengthOf(range, items)], end, range, true);
    const item: Expression = ['index', items, counter];
    const { type } = variable;
    if (!type.isReference) this.emit('do', ['assign', '', place, item]);
    expressions.scopes.push(new Map());
    this.declare(variable, type.isReference ? { place: item, type } : this.bind(place, variable));
    this.statement(body, { break: end, continue: again, cases });
    expressions.scopes.pop();
    this.mark(again);
    this.emit('do', ['step', 1, counter]);
    this.jump(top);
    this.mark(end);
  }

  private select({ subject, body, token }: CStatement & { type: 'switch' }, outer: Targets): void {
    const { expressions } = this;
    const [tests, end, value] = [this.label(), this.label(), expressions.newLocal()];
    const cases: Targets['cases'] = [];
    this.emit('do', ['assign', '', value, expressions.compile(subject)], subject, tests);
    this.statement(body, { ...outer, break: end, cases });
    this.jump(end);
    this.mark(tests);
    this.at(token);
    for (const { statement, label } of cases) {
      if (!statement.value) continue;
      const [first, last] = [statement.value, statement.last].map(
        (it) => it && expressions.compile(it),
      );
      const test: Expression = last
        ? ['and', ['binary', '>=', value, first ?? UNKNOWN], ['binary', '<=', value, last]]
        : ['binary', '==', value, first ?? UNKNOWN];
      const otherwise = this.draft.instructions.length + 1;
      this.add({
        op: 'branch',
        place: this.place,
        value: test,
        next: label,
        otherwise,
        guess: false,
        source: subject,
      });
    }
    this.jump(cases.find(({ statement }) => !statement.value)?.label ?? end);
    this.mark(end);
  }

  private branch(value: Expression, otherwise: Label, source: CExpression, isLoop = false): void {
    if (value[0] === 'number') return value[1] ? undefined : this.jump(otherwise);
    const next = this.draft.instructions.length + 1;
    this.add({
      op: 'branch',
      place: this.place,
      value,
      next,
      otherwise,
      guess: false,
      isLoop,
      source,
    });
  }

  private jump(target: Label): void {
    this.emit('do', UNKNOWN, undefined, target);
  }

  private add(instruction: DraftInstruction): void {
    this.linker.spend(this.draft);
    this.draft.instructions.push(instruction);
  }

  private at(token: CToken | undefined): void {
    if (token) this.place = this.linker.placeOf(token);
  }

  private label(): Label {
    return -this.addresses.push(undefined);
  }

  private mark(label: Label): Label {
    this.addresses[-1 - label] = this.draft.instructions.length;
    return label;
  }

  private labelNamed(name: string): Label {
    const label = this.named.get(name) ?? this.label();
    this.named.set(name, label);
    return label;
  }
}
