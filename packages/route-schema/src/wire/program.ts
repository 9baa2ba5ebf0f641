/**
 * Collects generated code: functions that may call each other, and the values that they use.
 * Whatever comes from a schema must enter the code through `JSON.stringify` or `ref`.
 */
export class Program {
  readonly #parameters: string
  readonly #functions: string[] = []
  readonly #refs = new Map<unknown, string>()
  readonly #names = new Map<object, string>()

  /** Every function of the program takes these parameters, such as `'input'`. */
  constructor (parameters: string) {
    this.#parameters = parameters
  }

  /** Code that stands for `value`. It names a constant, which V8 can inline. An item of an array would be looked up each time. */
  ref (value: unknown): string {
    // A map takes -0 for 0.
    if (Object.is(value, -0)) return '(-0)'
    let name = this.#refs.get(value)
    if (name === undefined) this.#refs.set(value, name = `refs$${this.#refs.size}`)
    return name
  }

  /** The name of the function for `subject`. `body` is asked for its lines once, and may ask for this name again. */
  define (subject: object, body: () => string[]): string {
    let name = this.#names.get(subject)
    if (name === undefined) {
      name = `part${this.#names.size}`
      this.#names.set(subject, name)
      this.#functions.push(`function ${name} (${this.#parameters}) {\n${body().join('\n')}\n}`)
    }
    return name
  }

  /** A function that returns the expression `result`. The code can use `helpers` by their names. */
  link<Main> (result: string, helpers: Record<string, unknown>): Main {
    const constants = [...this.#refs.values()].map((name, index) => `const ${name} = refs[${index}]\n`).join('')
    const source = `'use strict'\n${constants}${this.#functions.join('\n')}\nreturn function generated (${this.#parameters}) { return ${result} }`
    // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval
    const create = new Function('refs', ...Object.keys(helpers), source) as (...values: unknown[]) => Main
    return create([...this.#refs.keys()], ...Object.values(helpers))
  }
}
