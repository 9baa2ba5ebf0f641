export class MethodNotAllowedError extends Error {}
export interface AllowOptions { send405?: boolean }
