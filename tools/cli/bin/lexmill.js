#!/usr/bin/env node
// Checked in, so that npm can link the bin before the first build. CommonJS starts sooner than a module.
require('../../../dist/cli.cjs');
