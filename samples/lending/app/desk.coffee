class Desk extends Controller
  constructor: (@tools, @loanService) ->

  borrow: (tool) ->
    @message = if @loanService.start tool then "The #{tool.name.toLowerCase()} is yours." else 'Bring something back first.'

class ToolCard extends Component
  constructor: ->
    return {
      bindings: {tool: '<', onBorrow: '&'}
      template: '''
        {{$ctrl.tool.name}}
        <button ng-if="!$ctrl.tool.days" ng-click="$ctrl.onBorrow()">Borrow</button>
        <em ng-if="$ctrl.tool.days">due in {{$ctrl.tool.days | weeks}}</em>
      '''
    }

class Weeks extends Filter
  constructor: ->
    return (days) -> "#{Math.ceil days / 7} weeks"

class DimWhen extends Directive
  constructor: ->
    return restrict: 'A', link: @link

  link: (scope, element, attributes) ->
    scope.$watch attributes.dimWhen, (dim) -> element.css 'color', if dim then 'gray' else ''

class ToolRow extends Animation
  constructor: ($timeout) ->
    return addClass: (element, name, done) ->
      element.css 'background', 'gold'
      $timeout (-> element.css('background', ''); done()), 400
      return
