import type { RouteRule } from './rule'

export const missingSlash: RouteRule = ({ url, routePath, options: { prefix } }) => {
  if (routePath.startsWith('/')) return []
  // Punctuation on either side joins the two on purpose, as in "/report" and ".csv", or "/@" and ":user". So does "/v" and "1".
  const isJoinedOnPurpose = !/[\p{L}\p{N})]$/u.test(prefix) || !/^:?[\p{L}\p{N}_]/u.test(routePath) || prefix.endsWith('/v')
  if (isJoinedOnPurpose || !url.endsWith(prefix + routePath)) return []
  return [{
    message: `"${routePath}" does not start with a slash, so it is joined to its prefix as "${prefix}${routePath}", ` +
      `and "${prefix}/${routePath}" gets 404. Write "/${routePath}".`,
    place: 'url'
  }]
}
