/**
 * The first value of a field that will hold lengths. Started at 0, V8 would store the field as an
 * integer, and throw away the compiled hot loops when the first fraction arrives.
 */
export const UNSET = NaN;
