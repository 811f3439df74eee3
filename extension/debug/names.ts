// As package.json declares them.
export const DEBUG_TYPE = 'cartwright';
export const SHOW_MEMORY = 'cartwright.showMemory';
export const PROFILE = 'cartwright.profile';
export const SAVE_RECORDING = 'cartwright.saveRecording';
export const CAPTURE = 'cartwright.capture';
export const MEMORY_VIEW = 'cartwright.memory';
/** The context key that is true from the first run on. The RAM view stays between runs, as the Debug Console does. */
export const HAS_RUN = 'cartwright.hasRun';
