'use strict';

/**
 * @module trip
 * @constant
 */
const people = ['Ana', 'Bo', 'Cleo'];

/** @filter */
function euros(currencyFilter) {
  return (cents) => currencyFilter(cents / 100, '€');
}
