/** What the variables hold at first, where no initialiser says so: 0, the manifest's value, or unknown. */
import { readStatements } from '../../c/statements';
import type { CType } from '../../c/syntax';
import { cTokensOf } from '../../c/tokens';
import { FIRST, SECOND } from '../../runtime/steering/containers';
import type { Expression, NameId, Program, Shape } from '../../runtime/steering/program';
import { UNBOUNDED } from '../../runtime/steering/values';
import { addTo } from '../add-to';
import { type Draft, nodesOf, UNKNOWN } from './draft';
import { ExpressionCompiler } from './expression-compiler';
import { type Flows, type Key, keyOf, localKey, nameOfKey, placeWrittenBy } from './flows';
import { initialValue } from './initial-values';
import type { Linker, Name } from './linker';

export interface StartValues {
  /** These two run after the initialisers, and after the driver's own set-up. */
  defaults: Expression[];
  stated: Expression[];
  /** The variables that other code sets. */
  options: Set<NameId>;
  /** Those that nothing here changes, to which the manifest may well give a value. */
  settable: Set<NameId>;
  fields: Program['fields'];
}

export function startValues(linker: Linker, flows: Flows): StartValues {
  const writes = writesByName(
    linker.drafts.filter(({ id }) => id !== linker.initials.draft.id),
    flows,
  );
  const listed = new Set(
    nodesOf(linker.drafts.flatMap(({ instructions }) => instructions)).flatMap(initialisedFields),
  );
  listed.add(FIRST).add(SECOND);
  const initialised = writesByName([linker.initials.draft], flows);
  const separate = separateStructs(linker, (id) => writes.has(id));
  const setElsewhere = assignedInUncalledCode(linker);
  const compiler = new ExpressionCompiler(linker, linker.units.lexer);
  const result: StartValues = {
    defaults: [],
    stated: [],
    options: new Set(),
    settable: new Set(),
    fields: {},
  };

  for (const { id, text, variable } of linker.names) {
    const own = writes.get(id) ?? [];
    const assign = (value: Expression): Expression => ['assign', '', ['global', id], value];
    const field = variable ? undefined : linker.types.fields.get(text);
    const isBuffer = linker.types.pointsToNumbers(field?.type) && !listed.has(id);
    const shape = field && !isBuffer ? linker.types.shapeOf(field.type) : shapeByUse(own);
    if (!variable && shape !== 'number') result.fields[id] = shape;
    const isOnlyCleared = own.every(
      (node) => node[0] === 'assign' && node[3][0] === 'number' && node[3][1] === 0,
    );
    if (isOnlyCleared && !variable?.isConstant && !listed.has(id)) result.settable.add(id);

    const stated = linker.stated.get(text);
    if (stated !== undefined) {
      const [statement] = readStatements(cTokensOf(stated));
      const value = statement?.type === 'expression' ? compiler.compile(statement.value) : UNKNOWN;
      result.stated.push(
        ...holdersOf(linker, { id, text, variable }, separate).map((place): Expression => [
          'assign',
          '',
          place,
          value,
        ]),
      );
    } else if (separate.has(id) || (!variable && initialised.has(id))) {
      continue;
    } else if (field?.value) {
      result.defaults.push(assign(initialValue(compiler, field.type, field.value)));
    } else if (!variable) {
      if (!isOnlyCleared && shape !== 'record') result.defaults.push(assign(['new', shape]));
      else if (!listed.has(id)) result.options.add(id);
    } else if (isOnlyCleared && !variable.value && (!variable.isStatic || setElsewhere.has(text))) {
      if (linker.types.shapeOf(variable.type) === 'record') continue;
      result.defaults.push(assign(['outside']));
      result.options.add(id);
    }
  }
  for (const [id, type] of separate) {
    result.defaults.push(['assign', '', ['global', id], initialValue(compiler, type)]);
    for (const option of result.options) {
      if (hasField(linker, type, linker.names[option].text))
        result.defaults.push(['assign', '', ['member', option, ['global', id]], ['outside']]);
    }
  }
  return result;
}

/**
 * A struct inside what is outside shares its fields, since other code may know it by another name. These
 * cannot: arrays of structs, and two structs that would change the same field.
 */
function separateStructs(linker: Linker, isWritten: (id: NameId) => boolean): Map<NameId, CType> {
  const { names, types } = linker;
  const written = names.filter(({ id, variable }) => !variable && isWritten(id));
  const structs = names.flatMap(({ id, text, variable }) => {
    const type = variable ? undefined : types.fields.get(text)?.type;
    const isArray = types.categoryOf(type) === 'array';
    const struct = isArray ? types.itemOf(type) : type;
    if (!type || types.categoryOf(struct) !== 'record') return [];
    return {
      id,
      type,
      isArray,
      changed: written.filter((it) => hasField(linker, struct, it.text)),
    };
  });
  const clashing = structs.filter(({ id, isArray, changed }) =>
    changed.some(
      (field) => isArray || structs.some((it) => it.id !== id && it.changed.includes(field)),
    ),
  );
  return new Map(clashing.map(({ id, type }) => [id, type]));
}

function hasField({ types }: Linker, type: CType | undefined, name: string): boolean {
  const record = type && types.categoryOf(type) === 'record' ? types.recordOf(type) : undefined;
  return !!record?.fields.some(({ token }) => token.text === name);
}

/** A field is set outside, and in each global struct that has it. */
function holdersOf(
  linker: Linker,
  { id, text, variable }: Name,
  separate: ReadonlyMap<NameId, CType>,
): Expression[] {
  const structs = linker.names.filter(
    (name) => !variable && hasField(linker, name.variable?.type ?? separate.get(name.id), text),
  );
  return [
    ['global', id],
    ...structs.map((struct): Expression => ['member', id, ['global', struct.id]]),
  ];
}

function writesByName(drafts: readonly Draft[], flows: Flows): Map<NameId, Expression[]> {
  const writes = new Map<NameId, Expression[]>();
  for (const { id, instructions } of drafts) {
    const nodes = nodesOf(instructions);
    const restored = new Set(nodes.flatMap((node) => restoredBy(node, id, flows)));
    for (const node of nodes) {
      for (const key of node[1] === 'forget' ? [] : flows.writtenBy(node, id)) {
        const name = nameOfKey(key);
        if (name !== undefined && !restored.has(key)) addTo(writes, name, node);
      }
    }
  }
  return writes;
}

/** A routine that puts back a variable's old value has only borrowed it. */
function restoredBy(node: Expression, routine: number, flows: Flows): Key[] {
  if (node[0] !== 'assign' || node[1] || node[3][0] !== 'local') return [];
  const [copied, ...others] = flows.sources.get(localKey(routine, node[3][1])) ?? [];
  const key = keyOf(node[2], routine);
  return key && copied && others.length === 0 && keyOf(...copied) === key ? [key] : [];
}

function initialisedFields(node: Expression): NameId[] {
  if (node[0] !== 'new' || node[1] !== 'record') return [];
  return (node.slice(2) as Expression[]).map((item) => item[1] as NameId);
}

/** For a field whose declaration is out of reach. */
function shapeByUse(writes: readonly Expression[]): Shape {
  if (writes.some(([op, name]) => op === 'method' && /^(push|emplace)/.test(name))) return 'list';
  const isArray = writes.some(
    (node) => node[0] === 'library' || placeWrittenBy(node)?.[0] === 'index',
  );
  const isSet = writes.some(
    (node) => placeWrittenBy(node) && placeWrittenBy(node)?.[0] !== 'index' && !isGrowth(node),
  );
  return isArray && !isSet ? { size: UNBOUNDED, element: 'number', elementSize: 1 } : 'number';
}

function isGrowth(node: Expression): boolean {
  return node[0] === 'assign' && node[3][0] === 'library' && node[3][1] === 'realloc';
}

function assignedInUncalledCode(linker: Linker): Set<string> {
  const uncalled = linker.allFunctions().filter(({ definition }) => !linker.isCompiled(definition));
  return new Set(
    uncalled.flatMap(({ definition: { body } }) =>
      body
        .filter(
          (_, at) => body[at + 1]?.text === '=' && !/^(0|false|NULL)$/.test(body[at + 2]?.text),
        )
        .map(({ text }) => text),
    ),
  );
}
