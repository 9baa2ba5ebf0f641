'use strict'

const t = require('tap')
const { editDistance } = require('@routewright/route-schema/internal')

t.test('the edit distance counts insertions, deletions and replacements, in either direction', async (t) => {
  const cases = [['', '', 0], ['', 'abc', 3], ['body', 'body', 0], ['body', 'boddy', 1], ['body', 'bodi', 1], ['body', 'boyd', 2], ['flaw', 'lawn', 2], ['kitten', 'sitting', 3]]
  for (const [one, other, edits] of cases) t.strictSame([editDistance(one, other), editDistance(other, one)], [edits, edits], `${one}, ${other}`)
})
