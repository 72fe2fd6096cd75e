class Ledger extends Factory
  constructor: (tools) ->
    return lent: -> (tool for tool in tools when tool.days)

class Loan extends Service
  constructor: (@Ledger, @terms, @LOAN_LIMIT) ->

  start: (tool) ->
    allowed = @Ledger.lent().length < @LOAN_LIMIT
    tool.days = @terms.days if allowed
    allowed
