// `@tsp/internal/node`: for the packages and apps that run only on Node.
export { checkRound } from './check-round';
export { fileError } from './file-error';
export { linkChain, realPath, removeTemporaries, Replacement } from './replacement';
