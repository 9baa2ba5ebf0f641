/** A fault in the arguments or the files that they name. Its message is all that the user sees, and the exit status is 2. */
export class UserError extends Error {}
