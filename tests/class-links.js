// Result links for the tests and the bench of a class's ranking.

// The rates of a player who raises for a time, unevenly, and then keeps near that level. No two numbers give the same.
export function ratesOf(number) {
  let [rate, state] = [0.75, number + 1];
  return Array.from({ length: 16 }, (_, quarter) => {
    state = (state * 48271) % 2147483647;
    rate += 0.25 * (quarter < 6 ? 2 + (state % 6) : (state % 5) - 2);
    return (rate = Math.max(0, rate));
  });
}

export const resultLink = (site, name, rates, edition) =>
  `${site}#/play/result?v=1&episode=inflation-2021&name=${encodeURIComponent(name)}&rates=${rates}&edition=${edition}`;

// The episode's edition, which the link has from the first decision on.
export async function currentEdition(page, site) {
  await page.goto(`${site}#/play?v=1&episode=inflation-2021`);
  await page.locator(".deciding [type=submit]").click();
  await page.waitForURL(/edition=/);
  return page.url().split("edition=")[1];
}
