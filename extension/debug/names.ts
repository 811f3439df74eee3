// As package.json declares them.
export const DEBUG_TYPE = 'cartwright';
export const SHOW_MEMORY = 'cartwright.showMemory';
export const MEMORY_VIEW = 'cartwright.memory';
/** The context key that is true while any cart runs. */
export const RUNNING = 'cartwright.running';
