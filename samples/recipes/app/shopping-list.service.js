class ShoppingList {
  /** @type {Ingredient[]} */
  items = [];

  /** @param {Ingredient} ingredient */
  add({ amount, unit, name }) {
    const listed = this.items.find((item) => item.name === name && item.unit === unit);
    if (listed) listed.amount += amount;
    else this.items.push({ amount, unit, name });
  }

  clear() {
    this.items = [];
  }
}

angular.module('recipes').service('shoppingList', ShoppingList);
