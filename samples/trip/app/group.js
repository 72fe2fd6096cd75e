'use strict';

/**
 * @module trip
 * @constant
 */
const people = ['Ana', 'Bo', 'Cleo'];

/**
 * @filter
 * @param {ng.IFilterCurrency} currencyFilter
 * @returns {(cents: number) => string}
 */
function euros(currencyFilter) {
  return (cents) => currencyFilter(cents / 100, '€');
}
