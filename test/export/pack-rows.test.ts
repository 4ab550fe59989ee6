import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packRows, type SparseRow } from '../../src/main/export/c/pack-rows';
import { fuzzSettings } from '../support/fuzz';

const WIDTH = 12;

test('packed rows give back every entry, and no other', () => {
  const denseRow = fc.array(fc.constantFrom(0, 0, 0, 1, 2), { minLength: WIDTH, maxLength: WIDTH });
  const property = fc.property(fc.array(denseRow, { maxLength: 30 }), (dense) => {
    const sparse = dense.map((row) =>
      row.flatMap((value, at): SparseRow => (value ? [[at, at, value]] : [])),
    );
    const { bases, cells } = packRows(sparse, WIDTH);
    const rowAt = (base: number) =>
      cells.slice(base, base + WIDTH).map(([key, value], at) => (key === at ? value : 0));
    expect(bases.map(rowAt)).toEqual(dense);
  });
  fc.assert(property, fuzzSettings(200));
});
