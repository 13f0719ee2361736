/** Made by the build from the files in src/processors. */
declare module 'builtin:processors' {
  export const builtinProcessors: readonly import('../model/processor').Processor[];
}
