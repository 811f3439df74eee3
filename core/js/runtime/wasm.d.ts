declare module '@jitl/quickjs-wasmfile-release-sync/wasm' {
  /** The build inlines the file. */
  const base64: string;
  export default base64;
}
