import { describe, expect, test } from 'vitest';
import { learnProfile } from '../../../../src/main/engine/bench/tuning/learn-profile';
import { compileTexts, exampleTexts, parse } from '../../../support/project';

const json = { ...exampleTexts('json'), spec: undefined, manifest: { strategy: 'search' } };
const withProfile = (profile: string | object, manifest: object = json.manifest) =>
  compileTexts({
    ...json,
    manifest,
    profile: typeof profile === 'string' ? profile : JSON.stringify(profile, null, 1),
  });
const mended = (compilation: ReturnType<typeof compileTexts>, text: string) =>
  parse(compilation.parser(), text).tokens.join('');

describe('learning a profile', () => {
  // These authors leave out a last "null", where most would have typed a comma too many.
  const cases = Array.from({ length: 30 }, (_, n) => {
    const items = `${'"a", '.repeat(n % 3)}${n},`;
    return { name: `${n}`, program: `[${items}]`, intended: `[${items} null]` };
  });
  const untuned = compileTexts(json);
  const text = learnProfile(untuned, { cases }, { seed: 1 });

  test('takes on the habits of its cases', () => {
    expect(mended(untuned, '{"b": [true, 7,]}')).toBe('{"b":[true,7]}');
    expect(withProfile(text).problems).toEqual([]);
    expect(mended(withProfile(text), '{"b": [true, 7,]}')).toBe('{"b":[true,7,null]}');
    expect(mended(withProfile(text), '[1 2]')).toBe('[1,2]');
  });

  test('gives the same bytes again, whatever profile the project has', () => {
    expect(learnProfile(withProfile(text), { cases }, { seed: 1 })).toBe(text);
  });

  test('tells of its progress, and stops when that throws', () => {
    const shares: number[] = [];
    learnProfile(untuned, { cases }, { seed: 1, onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
    const onProgress = () => expect.fail('cancelled');
    expect(() => learnProfile(untuned, { cases }, { seed: 1, onProgress })).toThrow('cancelled');
  });

  test('leaves out the costs that the manifest states', () => {
    const strategies = { search: { costs: { insert: { null: 30 } } } };
    const stated = learnProfile(
      compileTexts({ ...json, manifest: { strategies } }),
      { cases },
      {
        seed: 1,
      },
    );
    expect(JSON.parse(text).insert).toHaveProperty('K_NULL');
    expect(JSON.parse(stated).insert).not.toHaveProperty('K_NULL');
  });

  test('from no cases gives a profile that changes nothing', () => {
    expect(mended(withProfile(learnProfile(untuned, { cases: [] }, { seed: 1 })), '[1,]')).toBe(
      '[1]',
    );
  });
});

describe('learning from valid programs', () => {
  const untuned = compileTexts({ ...exampleTexts('c'), spec: undefined, manifest: json.manifest });
  const inMain = (line: string) => `int main() {\n  ${line}\n}\n`;
  const programs = Array.from({ length: 60 }, (_, n) =>
    inMain(`int secret${n} = pair(single(a), ${n});\n  b = scaled(a * ${n});\n  single(&b);`),
  );
  const profile = learnProfile(untuned, { cases: [], programs }, { seed: 1 });
  const tuned = compileTexts({
    ...exampleTexts('c'),
    spec: undefined,
    manifest: json.manifest,
    profile,
  });
  const fixed = (compilation: typeof tuned, line: string) =>
    parse(compilation.parser(), inMain(line)).tokens.slice(5, -1).join('');

  test('closes a list where those programs do', () => {
    expect(fixed(untuned, 'b = pair(single(a, 7);')).toBe('b=pair(single(a,7));');
    expect(fixed(tuned, 'b = pair(single(a, 7);')).toBe('b=pair(single(a),7);');
  });

  test('keeps no name that only one program has, and invents no habit', () => {
    expect(profile).toContain('$name scaled');
    expect(profile).not.toContain('secret');
    expect(JSON.parse(profile).habits).toEqual([]);
  });
});

describe('reading a profile', () => {
  const dearComma = { version: 1, delete: { "','": 500 }, insert: { K_NULL: 1 } };

  test('its costs replace the derived ones, and yield to the manifest', () => {
    expect(mended(withProfile(dearComma), '[1,]')).toBe('[1,null]');
    const strategies = { search: { costs: { delete: { ',': 1 } } } };
    expect(mended(withProfile(dearComma, { ...json.manifest, strategies }), '[1,]')).toBe('[1]');
  });

  test('a habit counts only in its setting', () => {
    const habits = [{ insert: ['K_TRUE'], before: "']'", cost: -40 }];
    expect(mended(withProfile({ version: 1, habits }), '[1,]')).toBe('[1,true]');
    expect(mended(withProfile({ version: 1, habits }), '[,1]')).toBe('[1]');
  });

  test('a terminal that the grammar has lost draws a warning', () => {
    const compilation = withProfile({ ...dearComma, tokens: ['GONE'], phrases: [[3, 0]] });
    expect(compilation.problems).toMatchObject([
      { file: 'profile', severity: 'warning', code: 'unknown-terminal' },
    ]);
    expect(mended(compilation, '[1,]')).toBe('[1,null]');
  });

  test.each([
    ['{"version": 1,', 'invalid-json', ''],
    ['[]', 'invalid-profile', '['],
    ['{"version": 3}', 'newer-profile', '3'],
    ['{"version": 1, "insert": {"STRING": -1}}', 'invalid-profile', '-1'],
    ['{"version": 1, "habits": [{"cost": "x"}]}', 'invalid-profile', '"x"'],
    ['{"version": 1, "phrases": [[1, 0]]}', 'invalid-profile', '[1, 0]'],
    ['{"version": 2, "names": [[1, 0]]}', 'invalid-profile', '[1, 0]'],
  ])('%s is refused at the place', (text, code, place) => {
    const compilation = withProfile(text);
    const found = compilation.problems.map((it) => [
      it.file,
      it.code,
      text.slice(it.start, it.end),
    ]);
    expect(found).toEqual([['profile', code, place]]);
    expect(() => compilation.parser()).toThrow('the profile has errors');
  });
});
