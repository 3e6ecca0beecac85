export interface PluginOptions {
  /** Where to look for the config. By default, the bundler's root. */
  cwd?: string | undefined;
  /** The path of the config file, instead of looking for one. */
  config?: string | undefined;
  /** False skips the schema check. */
  database?: boolean | undefined;
}
