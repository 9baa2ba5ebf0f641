// Zod's email pattern goes over the part before the `@` several times, and our test of the common form is twice as fast.
// That test may stand in only for a pattern that is known to accept all that it does. So the pattern is recognised by a
// digest of its text, and any other, the app's own or another Zod's, is run as it is.

import { UNCOMMON_FORMS } from '@routewright/route-schema/internal'
import { createHash } from 'node:crypto'

/** The SHA-256 of `String(z.regexes.email)` in Zod 4.6. */
const EMAIL_DIGEST = 'n-rSZLzeD-g1exLmuQY8E7f0dH3BeSPVVPNUwyUPLpo'

/** If there is one, a quicker pattern that matches all the strings that `pattern` may refuse. */
export function shortcutFor (pattern: RegExp): RegExp | undefined {
  return createHash('sha256').update(String(pattern)).digest('base64url') === EMAIL_DIGEST ? UNCOMMON_FORMS.email : undefined
}
