// response-validation's `preSerialization` hook can refuse a payload, and then no later hook runs. route-coverage has to
// see that payload, so it puts its own hook before the marked one.

// A registered symbol, since the two may each bring a copy of this package.
const kCheckHook = Symbol.for('routewright.checkHook')

export function markCheckHook<Hook extends object> (hook: Hook): Hook {
  return Object.assign(hook, { [kCheckHook]: true })
}

export function isCheckHook (hook: object): boolean {
  return kCheckHook in hook
}
