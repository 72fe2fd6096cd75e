angular.module('recipes').component('shoppingPage', {
  /**
   * @this {{ list: ShoppingList }}
   * @param {ShoppingList} shoppingList
   */
  controller: function (shoppingList) {
    this.list = shoppingList;
  },
  template: `
    <h1>Shopping list</h1>
    <p class="empty" ng-if="!$ctrl.list.items.length">Nothing to buy. Pick a recipe first.</p>
    <section class="panel" ng-if="$ctrl.list.items.length">
      <ul class="ingredients">
        <li ng-repeat="item in $ctrl.list.items">
          <label><input type="checkbox"><b>{{item.amount | amount}} {{item.unit}}</b> {{item.name}}</label>
        </li>
      </ul>
      <button ng-click="$ctrl.list.clear()">Clear the list</button>
    </section>`,
});
