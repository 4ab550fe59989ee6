/** Made at build time by `scripts/extension-bundles.ts`. */
declare module 'virtual:extension-bundles' {
  /** The files that every extension has, by name. */
  const bundles: Record<string, string>;
  export default bundles;
}
