/** Stands in for the addresses that `tostring` shows, numbering objects in the order that they are asked about. */
export class Identities {
  count = 0;
  numbers = new WeakMap<object, number>();

  /** Eight hexadecimal digits. */
  addressOf(object: object): string {
    const number = this.numbers.get(object) ?? ++this.count;
    this.numbers.set(object, number);
    return (0x1000000 + number * 16).toString(16).padStart(8, '0');
  }
}
