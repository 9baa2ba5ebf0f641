type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false

/** `exact<Expected>()(value)` compiles only if the value has exactly that type. */
export declare function exact<Expected> (): <Actual>(value: Actual, ...mismatch: Equal<Actual, Expected> extends true ? [] : [never]) => void

export declare function some<T> (): T

// @ts-expect-error The check itself tells an optional key from a required one.
exact<{ a?: string }>()(some<{ a: string | undefined }>())
// @ts-expect-error The check itself tells a type from a wider one.
exact<unknown>()(some<string>())
