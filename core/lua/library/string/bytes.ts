/** The longest result that Lua agrees to work out. */
export const MAX_LENGTH = 2 ** 31 - 1;

/** A place in a string, from 1, where a negative one counts from the end. Before the start, it is 0. */
export function placeIn(text: string, place: number): number {
  return place >= 0 ? place : Math.max(text.length + place + 1, 0);
}

/** A character as Lua's messages quote it. */
export function shown(character: string): string {
  return character >= ' ' && character <= '~' ? character : `<\\${character.charCodeAt(0) || 0}>`;
}

export function reversed(text: string): string {
  const CHUNK = 4096;
  if (text.length <= CHUNK) return text.split('').reverse().join('');
  // A list of all the characters of a long string would take many times its size.
  const chunks: string[] = [];
  for (let end = text.length; end > 0; end -= CHUNK) chunks.push(reversed(text.slice(Math.max(end - CHUNK, 0), end)));
  return chunks.join('');
}
