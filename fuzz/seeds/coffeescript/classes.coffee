class App extends App
  constructor: -> return ['ngRoute']

class Home extends Controller('mail')
  @count: 0
  constructor: (@$http, $log = console) ->
    @save = ({a, b: [c, rest...]}) => $http.post "/a/#{a ? "#{c}"}", b: 1, c: 2
  size: -> (x * 2 for own k, x of @list when x isnt 0)[1..]

do ->
  class a.Pane extends Directive then constructor: -> return restrict: 'E'
