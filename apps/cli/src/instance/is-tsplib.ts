export { isTsplib } from '../../../../packages/io/src/is-tsplib';
