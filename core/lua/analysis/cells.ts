/** A set that would grow past this says "and others" instead, which keeps inference linear. */
const MAX_VALUES = 40;

/** A function to call with each value, or a cell to add it to. */
type Listener<Value> = ((value: Value) => void) | Cell<Value>;

/** A set of values that only grows. Nothing flows into it until somebody asks for it. */
export class Cell<Value> {
  readonly values: Value[] = [];
  /** How many of the values the listeners have been told of. */
  told = 0;
  listeners: Listener<Value>[] | undefined;
  /** What to do when the first listener comes. */
  waiting: (() => void)[] | undefined;
  /** The cells for this one's fields, shared by all who read them. */
  reads: Map<string, Cell<Value>> | undefined;
}

/** Moves values between cells, on demand and without recursion. */
export class Flow<Value> {
  /** The values that did not fit into some cell. */
  readonly dropped = new Set<Value>();
  private readonly jobs: (() => void)[] = [];
  private readonly grown: Cell<Value>[] = [];

  /** `others` stands for the values that a full cell has no room for. */
  constructor(private readonly others: Value) {}

  /** A cell that `fill` fills once it is needed. */
  lazy(fill: (cell: Cell<Value>) => void): Cell<Value> {
    const cell = new Cell<Value>();
    cell.waiting = [() => fill(cell)];
    return cell;
  }

  of(value: Value): Cell<Value> {
    const cell = new Cell<Value>();
    cell.told = cell.values.push(value);
    return cell;
  }

  add(cell: Cell<Value>, value: Value): void {
    const { values } = cell;
    if (values.includes(value)) return;
    if (values.length >= MAX_VALUES && value !== this.others) {
      this.dropped.add(value);
      return this.add(cell, this.others);
    }
    if (values.push(value) === cell.told + 1) this.grown.push(cell);
  }

  /** Gives `listener` every value that the cell has or will have. */
  each(cell: Cell<Value>, listener: Listener<Value>): void {
    if (cell.waiting) for (const job of cell.waiting) this.jobs.push(job);
    cell.waiting = undefined;
    if (cell.listeners) cell.listeners.push(listener);
    else cell.listeners = [listener];
    for (let i = 0; i < cell.told; i++) this.send(listener, cell.values[i]);
  }

  pour(from: Cell<Value>, to: Cell<Value>): void {
    this.each(from, to);
  }

  /** Pours `source()` into a cell once that is needed. */
  feed(to: Cell<Value>, source: () => Cell<Value>): void {
    const job = (): void => this.pour(source(), to);
    if (to.listeners) this.jobs.push(job);
    else (to.waiting ??= []).push(job);
  }

  /** All that the cells which `pick` gives for the values of `from` hold. */
  through(from: Cell<Value>, pick: (value: Value) => Cell<Value> | undefined): Cell<Value> {
    return this.lazy((cell) =>
      this.each(from, (value) => {
        const picked = pick(value);
        if (picked) this.pour(picked, cell);
      }),
    );
  }

  union(...cells: Cell<Value>[]): Cell<Value> {
    return this.lazy((cell) => cells.forEach((from) => this.pour(from, cell)));
  }

  /** The final values of a cell. */
  solve(cell: Cell<Value>): readonly Value[] {
    if (!cell.listeners) this.each(cell, () => {});
    this.settle();
    return cell.values;
  }

  settle(): void {
    const { jobs, grown } = this;
    while (jobs.length > 0 || grown.length > 0) {
      for (let i = 0; i < jobs.length; i++) jobs[i]();
      jobs.length = 0;
      for (let cell = grown.pop(); cell; cell = grown.pop()) this.tell(cell);
    }
  }

  private tell(cell: Cell<Value>): void {
    while (cell.told < cell.values.length) {
      const value = cell.values[cell.told++];
      // A listener that joins meanwhile is told by `each`.
      const { listeners = [] } = cell;
      for (let i = 0, count = listeners.length; i < count; i++) this.send(listeners[i], value);
    }
  }

  private send(listener: Listener<Value>, value: Value): void {
    if (typeof listener === 'function') listener(value);
    else this.add(listener, value);
  }
}
