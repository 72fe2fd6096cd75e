/**
 * The payments that even everyone out.
 * @factory payments
 * @param {{ balances(): { name: string, cents: number }[] }} ledgerService
 * @param {ng.IFilterOrderBy} orderByFilter
 */
function createPayments(ledgerService, orderByFilter) {
  return function () {
    const balances = orderByFilter(ledgerService.balances(), 'cents');
    const payments = [];
    for (let low = 0, high = balances.length - 1; low < high;) {
      const [debtor, creditor] = [balances[low], balances[high]];
      const cents = Math.min(-debtor.cents, creditor.cents);
      if (cents >= 1) payments.push({ from: debtor.name, to: creditor.name, cents });
      debtor.cents += cents;
      creditor.cents -= cents;
      if (debtor.cents > -1) low++;
      else high--;
    }
    return payments;
  };
}

/** @controller */
class SettleController {
  /** @param {ReturnType<typeof createPayments>} payments */
  constructor(payments) {
    this.payments = payments();
  }
}
