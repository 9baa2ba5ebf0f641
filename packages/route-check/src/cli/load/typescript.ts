import { createRequire } from 'node:module'
import { isRecord } from '@routewright/route-schema'
import { LoadError } from './load-error'

const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)\b/

/** How Node fails at TypeScript that it cannot load by itself. Node 20 has an internal error where one such file imports another. */
const CANNOT_LOAD = /^(?:ERR_INTERNAL_ASSERTION|ERR_UNKNOWN_FILE_EXTENSION|ERR_REQUIRE_\w+|ERR_UNSUPPORTED_\w+)$/
/** A loader also finds `./routes.ts` for an import of `./routes` or `./routes.js`. */
const NOT_FOUND = /^Cannot find module '(?:\.|\/|[A-Z]:\\)/

/** If `error` shows that the module needs a loader for TypeScript, an error that says so. */
export function missingLoader (module: string, error: unknown): LoadError | undefined {
  if (!isRecord(error) || hasLoader()) return undefined
  const [code, message] = [String(error.code), String(error.message)]
  // Where Node strips types itself, its syntax errors have codes, and any other is the app's own.
  const isReadAsJavaScript = error instanceof SyntaxError && !Reflect.get(process.features, 'typescript')
  const needsOne = TYPESCRIPT_FILE.test(module.slice(-4))
    ? isReadAsJavaScript || CANNOT_LOAD.test(code) || NOT_FOUND.test(message)
    : CANNOT_LOAD.test(code) && (code.includes('TYPESCRIPT') || TYPESCRIPT_FILE.test(message))
  if (!needsOne) return undefined
  const reason = code === 'ERR_INTERNAL_ASSERTION' ? '' : ` (${message.split('\n', 1).join()})`
  return new LoadError(`Node ${process.versions.node} needs a loader for this TypeScript${reason}. Install one such as tsx, and pass it:\n` +
    `  NODE_OPTIONS='--import tsx' npx route-check ${module}\nOr compile the app, and name its JavaScript file.`)
}

/** tsx and ts-node both teach require() the extension. Node's own type stripping does not. */
function hasLoader (): boolean {
  return '.ts' in Reflect.get(createRequire(process.execPath), 'extensions')
}
