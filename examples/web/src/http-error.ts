export class HttpError extends Error {
  constructor (readonly statusCode: number, message: string, options?: ErrorOptions) {
    super(message, options)
  }
}
