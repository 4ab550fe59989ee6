import { codeOf, contains } from './char-set';
import type { Pattern } from './pattern';

/** Whether a pattern matches all of a short text, with no automaton built. Assertions always hold. */
export function matchesWhole(pattern: Pattern, text: string): boolean {
  const codes = [...text].map(codeOf);
  const endsOf = (part: Pattern, starts: number[]): number[] => {
    if (starts.length === 0) return starts;
    switch (part.type) {
      case 'set':
        return starts.flatMap((at) =>
          at < codes.length && contains(part.set, codes[at]) ? at + 1 : [],
        );
      case 'sequence':
        return part.items.reduce((ends, item) => endsOf(item, ends), starts);
      case 'choice':
        return [...new Set(part.items.flatMap((item) => endsOf(item, starts)))];
      case 'narrowed':
        return endsOf(part.item, starts);
      case 'through':
        return [];
      case 'repeat': {
        let ends = starts;
        for (let count = 0; count < part.min; count++) ends = endsOf(part.item, ends);
        const all = new Set(ends);
        for (let count = part.min; count < part.max && ends.length > 0; count++) {
          ends = endsOf(part.item, ends).filter((end) => !all.has(end));
          for (const end of ends) all.add(end);
        }
        return [...all];
      }
    }
  };
  return endsOf(pattern, [0]).includes(codes.length);
}
