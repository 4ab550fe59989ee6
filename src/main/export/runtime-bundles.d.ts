/** Made at build time by `scripts/runtime-bundles.ts`. `runtime-editions.ts` there says what each edition leaves out. */
declare module 'virtual:runtime-bundles' {
  /** By module of `engine/recovery`, and `sources`: a minified script that sets the variable `bundle`. */
  const bundles: Record<string, { steered: string; plain: string; bare?: string }>;
  export default bundles;
  /** The short names that the bundles have for members. */
  export const names: Record<string, string>;
}

/** By name, the types that a module publishes. Made at build time by `scripts/declarations.ts`. */
declare module '*?declarations' {
  const declarations: Record<string, string>;
  export default declarations;
}
