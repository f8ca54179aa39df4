// Noting rules as seen costs more than preparing them, and for rules that are made in the call it is wasted. So each
// preparation earns a credit, and a note is paid for with many, which are paid back if it proves useful.
const PRICE = 128;
const MAX_CREDIT = 1024 * PRICE;

let credit = MAX_CREDIT;
let dice = 1;

/** Whether this preparation may note its rules. `weight` is how many times more than a plain note that costs. */
export function mayNote(weight = 1): boolean {
  if (credit < MAX_CREDIT) credit++;
  if (credit <= 0) return false;
  // A fixed price could fall in step with a program's loop, and miss the same rules every time.
  credit -= weight * ((dice = (dice * 75) % 65537) % (2 * PRICE));
  return true;
}

export function refundNote(weight = 1): void {
  credit += weight * PRICE;
}
