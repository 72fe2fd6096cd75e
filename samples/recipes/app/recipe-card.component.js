angular.module('recipes').component('recipeCard', {
  bindings: { recipe: '<' },
  template: `
    <a ng-href="#!/recipes/{{$ctrl.recipe.id}}" ng-attr-style="--tint: {{$ctrl.recipe.tint}}">
      <small class="quiet">{{$ctrl.recipe.minutes}} minutes · serves {{$ctrl.recipe.serves}}</small>
      <h2>{{$ctrl.recipe.name}}</h2>
      <p class="quiet">{{$ctrl.recipe.summary}}</p>
    </a>`,
});
