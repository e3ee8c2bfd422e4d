// What it takes to have verdicts given on other machines.
export { type PackedVerdicts, packVerdicts } from './packed-verdicts.js';
export { optionsToSend, placeOf, type Recipe } from './recipe.js';
export {
  type Briefing,
  briefingOn,
  type OpenedSetup,
  openRecipe,
  OtherDictionary,
  setupOf,
  type Tokens,
} from './setup.js';
export type { Team } from './team.js';
export { threadTeam } from './verdict-thread.js';
export {
  bytesOfEvidence,
  bytesOfRequest,
  bytesOfVerdicts,
  evidenceIn,
  requestIn,
  verdictsIn,
} from './wire.js';
