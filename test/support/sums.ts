/** A small project for tests of the window. */
export const SUMS = {
  'sums.y': "%token NUMBER\n%%\nsum: NUMBER | sum '+' NUMBER;\n",
  'sums.l': '%%\n[0-9]+ return NUMBER;\n"+" return \'+\';\n[ \\t\\n] ;\n',
  'emend.json': '{ "version": 1, "strategy": "stop" }\n',
};

/** Ukkonen's grammar, whose automaton doubles with each step of `size`. */
export function explodingGrammar(size: number) {
  const numbers = Array.from({ length: size }, (_, i) => i);
  const rules = numbers.map((i) => {
    const others = numbers.filter((j) => j !== i).map((j) => `A${j} x${i}`);
    return `x${i}: ${others.join(' | ')} | A${i} B | B;`;
  });
  const tokens = numbers.map((i) => `A${i}`).join(' ');
  return `%token B ${tokens}\n%%\ns: ${numbers.map((i) => `x${i}`).join(' | ')};\n${rules.join('\n')}\n`;
}
