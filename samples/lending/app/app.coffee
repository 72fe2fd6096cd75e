class Lending extends App
  constructor: ->
    return ['ngAnimate']

class LoanLimit extends Constant
  constructor: ->
    return 2

class Tools extends Value
  constructor: ->
    return [{name: 'Drill'}, {name: 'Ladder'}, {name: 'Wheelbarrow'}]

class Terms extends Provider
  constructor: ->
    days = 7
    @lendFor = (count) -> days = count
    @$get = -> {days}

class Fortnight extends Config
  constructor: (termsProvider) ->
    termsProvider.lendFor 14

class Title extends Run
  constructor: ($rootScope, tools) ->
    $rootScope.title = "#{tools.length} tools to borrow"
