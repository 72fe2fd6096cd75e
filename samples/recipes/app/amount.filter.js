// Writes amounts as a cook does: 2½ rather than 2.5.
angular.module('recipes').filter('amount', /** @param {ng.IFilterNumber} numberFilter */ (numberFilter) => {
  const fractions = ['', '¼', '½', '¾'];

  return (/** @type {number} */ amount) => {
    if (amount >= 10) return numberFilter(amount, 0);
    const quarters = Math.max(1, Math.round(amount * 4));
    return `${Math.floor(quarters / 4) || ''}${fractions[quarters % 4]}`;
  };
});
