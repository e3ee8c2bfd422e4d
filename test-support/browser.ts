import { chromium } from 'playwright-core';
import { findProgram } from './reference.js';

const QUIET_FLAGS = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** A page in the system's Chromium, which closes when test `t` ends. Guard the test with needs('chromium'). */
export async function openPage(t) {
  const browser = await chromium.launch({ executablePath: findProgram('chromium'), args: QUIET_FLAGS });
  t.teardown(() => browser.close());
  return browser.newPage();
}
