/**
 * The least value that this share of all are no greater than.
 * @param {readonly number[]} values
 * @param {number} share
 */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
