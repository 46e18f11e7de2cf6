require('./bundle/index.js').startAction()
