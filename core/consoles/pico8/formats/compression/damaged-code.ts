/** A code block that cannot be unpacked. The message says why. */
export class DamagedCode extends Error {}
