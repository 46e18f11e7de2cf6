#!/usr/bin/env node
require('./bundle/index.js').startCli('1.0.0')
