/** Made from client/ by scripts/report-assets.cjs when the package is bundled. */
declare module 'builtin:report-assets' {
  export function reportAssets(): { script: string; style: string };
}
