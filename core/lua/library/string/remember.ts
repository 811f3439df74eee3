const MOST_ENTRIES = 256;
const LONGEST_KEY = 256;

/** Keeps what a pure parser gives for short texts. A cart cannot tell, so snapshots need not know. */
export function remembering<Parsed>(parse: (text: string) => Parsed): (text: string) => Parsed {
  const known = new Map<string, Parsed>();
  return (text) => {
    if (text.length > LONGEST_KEY) return parse(text);
    let parsed = known.get(text);
    if (parsed === undefined) {
      if (known.size >= MOST_ENTRIES) known.clear();
      known.set(text, (parsed = parse(text)));
    }
    return parsed;
  };
}
