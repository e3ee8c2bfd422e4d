export { type Project, readProject } from './read-project.js';
export { type ProjectOptions, projectOptions } from './settings.js';
