/** For a request that the server can do without. An editor may refuse any, and an uncaught refusal ends the process. */
export function doWithout(): void {}
