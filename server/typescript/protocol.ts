/** What the extension tells the plugin. Paths are the system's own. */
export interface PluginConfig {
  /** The project whose code was last in front comes first. */
  readonly projects?: readonly { readonly folder: string; readonly declarations: readonly string[] }[];
}
