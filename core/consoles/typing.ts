/** What an editor can help to type in a console's code, besides names. */
export interface Typing {
  /** Characters that no keyboard has, by a name to ask for them with. */
  readonly glyphs: Readonly<Record<string, string>>;
  /** How code names another file. */
  readonly paths: {
    /** Matches a line up to a cursor that is in such a name. Its first group is the name so far. */
    readonly before: RegExp;
    /** What may follow a folder's name, the usual one first. */
    readonly separators: readonly string[];
    /** Matches the files that can be named. Its first group is the part that is written. */
    readonly file: RegExp;
  };
}
