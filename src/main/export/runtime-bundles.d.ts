/** Made at build time by `scripts/runtime-bundles.ts`. */
declare module 'virtual:runtime-bundles' {
  /** By module of `engine/recovery`, and `sources`: a minified script that declares the variable `bundle`,
   * without and with the interpreter of C; and for some, a smaller one for a lexer with one state. */
  const bundles: Record<string, { plain: string; steered: string; oneState?: string }>;
  export default bundles;
}
