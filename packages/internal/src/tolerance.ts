// Shares of a length, for unrounded lengths. Each is well above the one before it.

/** Sums of the same lengths in another order differ by less than this share. */
export const SUM_ROUNDING = 1e-12;

/** A proof takes no difference below this share for real: it is far above what a few sums err. */
export const PROOF_DOUBT = 1e-10;

/** Results that differ by less than this share count as equal. */
export const TIE_TOLERANCE = 1e-9;
