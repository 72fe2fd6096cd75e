/**
 * @typedef {{ amount: number, unit?: string, name: string }} Ingredient
 * @typedef {object} Recipe
 * @property {string} id
 * @property {string} name
 * @property {string} summary
 * @property {string} tint
 * @property {number} minutes
 * @property {number} serves
 * @property {Ingredient[]} ingredients
 * @property {string[]} steps
 */

angular.module('recipes').value('recipes', /** @satisfies {Recipe[]} */ ([
  {
    id: 'dal', name: 'Red lentil dal', summary: 'Soft, golden and better the next day.',
    tint: '#e0922f', minutes: 35, serves: 4,
    ingredients: [
      { amount: 300, unit: 'g', name: 'red lentils' },
      { amount: 2, name: 'onions' },
      { amount: 400, unit: 'ml', name: 'coconut milk' },
      { amount: 2, unit: 'tbsp', name: 'curry powder' },
    ],
    steps: [
      'Slice the onions and fry them with the curry powder until soft.',
      'Add the lentils, the coconut milk and twice as much water.',
      'Simmer for 20 minutes, stirring now and then, and salt to taste.',
    ],
  },
  {
    id: 'shakshuka', name: 'Shakshuka', summary: 'Eggs poached in a smoky tomato sauce.',
    tint: '#cf4a32', minutes: 25, serves: 2,
    ingredients: [
      { amount: 4, name: 'eggs' },
      { amount: 400, unit: 'g', name: 'chopped tomatoes' },
      { amount: 2, name: 'onions' },
      { amount: 2, unit: 'tsp', name: 'smoked paprika' },
    ],
    steps: [
      'Soften the onions with the paprika.',
      'Add the tomatoes and cook until thick.',
      'Crack the eggs into hollows, cover, and cook for 6 minutes.',
    ],
  },
  {
    id: 'pea-risotto', name: 'Pea risotto', summary: 'Spring in a pan, from the freezer.',
    tint: '#6f9e4b', minutes: 30, serves: 4,
    ingredients: [
      { amount: 320, unit: 'g', name: 'risotto rice' },
      { amount: 250, unit: 'g', name: 'frozen peas' },
      { amount: 1200, unit: 'ml', name: 'vegetable stock' },
      { amount: 60, unit: 'g', name: 'parmesan' },
    ],
    steps: [
      'Toast the rice in a little oil.',
      'Stir in hot stock, a ladle at a time, for 18 minutes.',
      'Add the peas and the cheese, and rest for 2 minutes.',
    ],
  },
  {
    id: 'lemon-spaghetti', name: 'Lemon spaghetti', summary: 'Ready as soon as the pasta is.',
    tint: '#d9bd2e', minutes: 15, serves: 2,
    ingredients: [
      { amount: 200, unit: 'g', name: 'spaghetti' },
      { amount: 2, name: 'lemons' },
      { amount: 40, unit: 'g', name: 'butter' },
      { amount: 50, unit: 'g', name: 'parmesan' },
    ],
    steps: [
      'Boil the spaghetti, and keep a cup of its water.',
      'Melt the butter with the zest and half of the juice.',
      'Toss it all with the cheese, adding water until glossy.',
    ],
  },
  {
    id: 'miso-aubergine', name: 'Miso aubergine', summary: 'Sticky, salty and sweet, over rice.',
    tint: '#7d5694', minutes: 40, serves: 2,
    ingredients: [
      { amount: 2, name: 'aubergines' },
      { amount: 3, unit: 'tbsp', name: 'white miso' },
      { amount: 1, unit: 'tbsp', name: 'honey' },
      { amount: 150, unit: 'g', name: 'rice' },
    ],
    steps: [
      'Halve and score the aubergines, and roast for 25 minutes at 220 °C.',
      'Meanwhile, cook the rice.',
      'Brush with miso and honey, and grill until bubbling.',
    ],
  },
  {
    id: 'bean-tacos', name: 'Black bean tacos', summary: 'A cupboard dinner that feels like a party.',
    tint: '#3c8a8a', minutes: 20, serves: 4,
    ingredients: [
      { amount: 480, unit: 'g', name: 'cooked black beans' },
      { amount: 8, name: 'tortillas' },
      { amount: 2, name: 'avocados' },
      { amount: 2, unit: 'tsp', name: 'smoked paprika' },
    ],
    steps: [
      'Fry the beans with the paprika, crushing half of them.',
      'Warm the tortillas in a dry pan.',
      'Fill with beans and sliced avocado.',
    ],
  },
]));
