site-name = Example Bank
site-title = Example Bank: the interest rate, explained
site-tagline = The interest rate, explained
