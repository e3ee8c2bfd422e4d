export { withQueue } from './with-queue.js';
