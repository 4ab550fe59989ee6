import { expect, test } from 'vitest';
import { type Level, moved, stepped } from '../../src/renderer/features/changes/ranking';

const LEVELS: Level[] = [
  { associativity: 'right', tokens: ['='], origin: 0 },
  { associativity: 'left', tokens: ['+', '*'], origin: 1 },
];
const shape = (levels: Level[]) => levels.map(({ tokens }) => tokens.join('')).join(' ');

test('a level that moves whole stays the same declaration', () => {
  expect(moved(LEVELS, ['='], 4)).toEqual([LEVELS[1], LEVELS[0]]);
});

test('the arrows lead a token through every place', () => {
  const places: string[] = [];
  for (let levels = LEVELS, step = 0; step < 7; step++)
    places.push(shape((levels = stepped(levels, '^', -1))));
  expect(places).toEqual(['= +* ^', '= +*^', '= ^ +*', '=^ +*', '^ = +*', '^ = +*', '^ = +*']);
  expect(shape(stepped(stepped(LEVELS, '*', 1), '*', 1))).toBe('= +');
});
