class Ledger extends Service('trip')
  constructor: (@people) ->
    @expenses = [
      {what: 'Cabin', who: 'Ana', cents: 24000}
      {what: 'Groceries', who: 'Bo', cents: 8250}
      {what: 'Ferry', who: 'Cleo', cents: 3750}
    ]

  add: (expense) -> @expenses.push expense

  remove: (expense) -> @expenses.splice @expenses.indexOf(expense), 1

  total: (expenses = @expenses) -> expenses.reduce ((sum, {cents}) -> sum + cents), 0

  # What each person has paid beyond an equal share.
  balances: ->
    share = @total() / @people.length
    for name in @people
      {name, cents: @total(@expenses.filter ({who}) -> who is name) - share}
