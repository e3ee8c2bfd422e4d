export { BUILT_IN_SPECS, LANGUAGE_CODES, profileOf, profileOfEditorName, profileOfSpec } from './find.js';
export { PROFILES } from './profiles.js';
