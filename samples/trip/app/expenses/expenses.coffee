class Expenses extends Controller('trip')
  constructor: (@ledgerService, @people) ->
    @draft = who: @people[0]

  add: ->
    {what, who, euros} = @draft
    @ledgerService.add {what, who, cents: Math.round euros * 100}
    @draft = {who}
