/** Made at build time by `scripts/runtime-bundles.ts`. */
declare module 'virtual:runtime-bundles' {
  /** By module of `engine/recovery`, and `sources`: a minified script that declares the variable `bundle`. */
  const bundles: Record<string, string>;
  export default bundles;
}
