/**
 * A compiled function's body: lines of JS within just enough structure to be written out again from any site.
 * Every jump is a `break` out of a block; to go round a loop again is to leave a block that fills it.
 */
export type Step =
  | string
  | { readonly kind: 'block'; readonly label: string; readonly body: Step[] }
  | { readonly kind: 'loop'; readonly body: Step[] }
  | { readonly kind: 'if'; readonly test: string; readonly body: Step[] }
  /** `resume` takes the place of `code` when the function is entered here, with the awaited `result` at hand. */
  | { readonly kind: 'site'; readonly index: number; readonly code: string; readonly resume: string }
  | { readonly kind: 'return'; readonly value: string };

/** Writes steps out as JS. `leave` goes before every return. */
export class StepWriter {
  constructor(private readonly leave: string) {}

  all(steps: readonly Step[], start = 0): string {
    let code = '';
    for (let i = start; i < steps.length; i++) code += this.one(steps[i]);
    return code;
  }

  /**
   * The code that runs from a site on: the rest of each block around it, and each loop around it in full.
   * That keeps all control flow structured, which a `switch` on the site would not, and JS engines reward it.
   */
  from(steps: readonly Step[], site: number): string | undefined {
    for (let i = 0; i < steps.length; i++) {
      const entered = this.into(steps[i], site);
      if (entered !== undefined) return entered + this.all(steps, i + 1);
    }
    return undefined;
  }

  private into(step: Step, site: number): string | undefined {
    if (typeof step === 'string' || step.kind === 'return') return undefined;
    if (step.kind === 'site') return step.index === site ? `${step.resume}\n` : undefined;
    const rest = this.from(step.body, site);
    if (rest === undefined || step.kind === 'if') return rest;
    return step.kind === 'block' ? `${step.label}:{\n${rest}}\n` : rest + this.one(step);
  }

  private one(step: Step): string {
    if (typeof step === 'string') return `${step}\n`;
    switch (step.kind) {
      case 'block':
        return `${step.label}:{\n${this.all(step.body)}}\n`;
      case 'loop':
        return `for(;;){\n${this.all(step.body)}}\n`;
      case 'if':
        return `if(${step.test}){\n${this.all(step.body)}}\n`;
      case 'site':
        return `${step.code}\n`;
      case 'return':
        return `${this.leave}return ${step.value};\n`;
    }
  }
}
