// Start at headwords.ts for the way from an entry to its forms, and at morphology.ts for the way back.
export { compileForms } from './form-table.js';
export { formatFeatures, type WelshForm } from './forms.js';
export { columnSeparator, readFullFormList } from './full-form-list.js';
export { inflectWelsh } from './headwords.js';
export { WelshMorphology, type WelshReading } from './morphology.js';
export { demutate, mutate, type Mutation } from './mutation.js';
export { FAMILIES, likelyFamily } from './verb-families.js';
export { conjugate, fitsFamily } from './verbs.js';
