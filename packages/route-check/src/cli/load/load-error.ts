/** A failure whose message is enough for the user, so no stack is printed. */
export class LoadError extends Error {}
