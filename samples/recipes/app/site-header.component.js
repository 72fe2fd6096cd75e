angular.module('recipes').component('siteHeader', {
  controller: class {
    /** @param {ShoppingList} shoppingList */
    constructor(shoppingList) {
      this.list = shoppingList;
    }
  },
  template: `
    <nav>
      <a class="brand" href="#!/">Weeknight</a>
      <a href="#!/">Recipes</a>
      <a href="#!/shopping">Shopping list <span class="count" ng-if="$ctrl.list.items.length">{{$ctrl.list.items.length}}</span></a>
    </nav>`,
});
