class RecipeDetail {
  /** @type {Recipe | undefined} */
  recipe;
  servings = 1;
  added = false;

  /** @param {ShoppingList} shoppingList */
  constructor(shoppingList) {
    this.shoppingList = shoppingList;
  }

  $onInit() {
    this.servings = this.recipe?.serves ?? 1;
  }

  /** @param {Ingredient} ingredient */
  scaled(ingredient) {
    return ingredient.amount * this.servings / (this.recipe?.serves ?? 1);
  }

  addToList() {
    this.recipe?.ingredients.forEach((ingredient) => this.shoppingList.add({ ...ingredient, amount: this.scaled(ingredient) }));
    this.added = true;
  }
}

angular.module('recipes').component('recipeDetail', {
  bindings: { recipe: '<' },
  controller: RecipeDetail,
  template: `
    <h1>{{$ctrl.recipe.name}}</h1>
    <p class="quiet">{{$ctrl.recipe.summary}} {{$ctrl.recipe.minutes}} minutes.</p>
    <div class="columns">
      <section class="panel">
        <div class="servings">
          <button aria-label="Fewer servings" ng-click="$ctrl.servings = $ctrl.servings - 1" ng-disabled="$ctrl.servings < 2">−</button>
          <strong>Serves {{$ctrl.servings}}</strong>
          <button aria-label="More servings" ng-click="$ctrl.servings = $ctrl.servings + 1">+</button>
        </div>
        <ul class="ingredients">
          <li ng-repeat="item in $ctrl.recipe.ingredients"><b>{{$ctrl.scaled(item) | amount}} {{item.unit}}</b> {{item.name}}</li>
        </ul>
        <button class="primary" ng-click="$ctrl.addToList()" ng-disabled="$ctrl.added">
          {{$ctrl.added ? 'On your list' : 'Add to shopping list'}}
        </button>
      </section>
      <section class="panel">
        <h2>Method</h2>
        <ol class="steps"><li ng-repeat="step in $ctrl.recipe.steps">{{step}}</li></ol>
      </section>
    </div>`,
});
