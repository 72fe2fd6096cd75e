class Cookbook {
  /**
   * @param {ng.IQService} $q
   * @param {Recipe[]} recipes
   */
  constructor($q, recipes) {
    this.$q = $q;
    this.recipes = recipes;
  }

  /** @param {string} query Part of the name of a recipe or of an ingredient. */
  search(query) {
    const wanted = query.toLowerCase();
    return this.recipes.filter((recipe) => [recipe, ...recipe.ingredients].some(({ name }) => name.toLowerCase().includes(wanted)));
  }

  /** @param {string} id */
  find(id) {
    const recipe = this.recipes.find((candidate) => candidate.id === id);
    return recipe ? this.$q.resolve(recipe) : this.$q.reject(new Error(`No recipe "${id}"`));
  }
}

angular.module('recipes').service('cookbook', Cookbook);
