'use strict'

const t = require('tap')
const ts = require('typescript')

t.test('the fields of a problem are typed from its schema', async (t) => {
  const settings = { strict: true, noEmit: true, module: ts.ModuleKind.Node16, lib: ['lib.es2023.d.ts'], types: ['node'], skipLibCheck: true }
  const program = ts.createProgram([require.resolve('./types.mts')], settings)
  const describe = ({ file, start, messageText }) => `${file?.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  t.strictSame(ts.getPreEmitDiagnostics(program).map(describe), [])
})
