/** A failure whose message says it all, so that no stack is printed. */
export class LoadError extends Error {}
