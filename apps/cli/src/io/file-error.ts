export { fileError } from '@tsp/internal/node';
