#!/usr/bin/env node
// Checked in, so that npm can link the bin before the first build.
import '../../../dist/cli.js';
