'use strict'

/** A package's tests count towards that package and the library under it; other tests count towards none. */
module.exports = function coverageMap (testFile) {
  const name = /^packages[\\/]([^\\/]+)/.exec(testFile)?.[1]
  if (name === undefined) return null
  return [`packages/${name}/dist/**/*.js`, 'packages/route-schema/dist/**/*.js']
}
