class RecipeList {
  query = '';

  /** @param {Cookbook} cookbook */
  constructor(cookbook) {
    this.cookbook = cookbook;
  }

  get matches() {
    return this.cookbook.search(this.query);
  }
}

angular.module('recipes').component('recipeList', {
  controller: RecipeList,
  template: `
    <h1>What's for dinner?</h1>
    <input type="search" ng-model="$ctrl.query" placeholder="Search by dish or ingredient" aria-label="Search">
    <div class="cards">
      <recipe-card ng-repeat="recipe in $ctrl.matches" recipe="recipe"></recipe-card>
    </div>
    <p class="empty" ng-if="!$ctrl.matches.length">Nothing with “{{$ctrl.query}}” yet.</p>`,
});
