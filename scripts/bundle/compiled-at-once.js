// webpack wraps the bundle and each module in an arrow function. V8 reads those up to three times: to skip them, with
// what surrounds them, and when they are called. A `function` in brackets is taken to be called soon, and is read once.
import ts from 'typescript'

/** A module is a property of webpack's table, under its number. */
const isModule = ({ parent }) => ts.isPropertyAssignment(parent) && ts.isNumericLiteral(parent.name)

/** The function of a file that is `(() => { … })()`. */
function isWholeBundle({ parent }) {
  const statement = ts.isParenthesizedExpression(parent) ? parent.parent.parent : undefined
  return statement !== undefined && ts.isExpressionStatement(statement) && ts.isSourceFile(statement.parent)
}

function wrappersIn(node, found = []) {
  const isWrapper = ts.isFunctionLike(node) && ts.isBlock(node.body) && (isWholeBundle(node) || isModule(node))
  if (isWrapper) found.push(node)
  const mayHoldModules = !ts.isFunctionLike(node) || isWholeBundle(node)
  if (mayHoldModules) ts.forEachChild(node, (child) => void wrappersIn(child, found))
  return found
}

/** The same code, with each wrapper as `(function (…) { … })`. webpack gives an arrow only to code that uses no `this`. */
export function compiledAtOnce(code) {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true)
  const edits = wrappersIn(file).flatMap((wrapper) => {
    const parameters = wrapper.parameters.map((parameter) => parameter.getText())
    return [
      { start: wrapper.getStart(), end: wrapper.body.getStart(), text: `(function(${parameters.join()})` },
      { start: wrapper.end, end: wrapper.end, text: ')' },
    ]
  })
  const lastFirst = edits.sort((a, b) => b.start - a.start)
  return lastFirst.reduce((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), code)
}
