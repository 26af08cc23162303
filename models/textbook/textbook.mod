// A small open economy for teaching, of no country. Every coefficient is assumed.
//
// With alpha = 0 it is closed. With f = 0 it is then the three-equation model of Carlin and Soskice
// (2015), Macroeconomics: Institutions, Instability, and the Financial System, chapter 3. With f = 1 it
// is that of Gali (2015), Monetary Policy, Inflation, and the Business Cycle, chapters 3 and 5.
//
// A period is a quarter. Inflation and the interest rates are levels, in fractions a year. Every
// other variable is a log deviation from its trend, or a share of output.

var y     $y$      (long_name='Output')
    c     $c$      (long_name='Household spending')
    s     $s$      (long_name='Spending that answers to the interest rate')
    pi    $\pi$    (long_name='Inflation')
    i     $i$      (long_name='Policy rate')
    q     $q$      (long_name='Real exchange rate')
    x     $x$      (long_name='Output gap')
    r     $r$      (long_name='Real interest rate')
    pi_e  $\pi^e$  (long_name='Expected inflation')
    p     $p$      (long_name='Consumer prices')
    u     $u$      (long_name='Cost-push')
    w     $w$      (long_name='Wages beyond prices and productivity')
    oil            (long_name='Oil price');

varexo e_i   (long_name='Departure from the policy rule')
       e_s   (long_name='Households’ wish to spend')
       e_u   (long_name='New cost-push')
       e_q   (long_name='Investors’ taste for the currency')
       e_w   (long_name='New pay deals')
       e_oil (long_name='Change in the oil price')
       g     (long_name='Government spending')
       tax   (long_name='Income tax')
       z     (long_name='Productivity')
       ystar (long_name='World output')
       rstar (long_name='Interest rate abroad')
       tot   (long_name='Terms of trade');

parameters
    alpha  (long_name='Openness', origin='assumed')
    f      (long_name='Looking ahead', origin='assumed')
    a      (long_name='Response of spending to the real rate', origin='assumed')
    kappa  (long_name='Slope of the Phillips curve', origin='assumed')
    mpc    (long_name='Share of income that is spent', origin='assumed')
    delay  (long_name='The rate acts a quarter late', origin='assumed')
    best   (long_name='The bank plays its best response', origin='assumed')
    lambda (long_name='Weight on the output gap', origin='assumed')
    phi_pi $\phi_\pi$ (long_name='Response to inflation', origin='assumed')
    phi_x  (long_name='Response to the output gap', origin='assumed')
    rho    (long_name='Persistence of a cost-push', origin='assumed')
    eta    (long_name='Response of trade to the currency', origin='assumed')
    gamma  (long_name='Pass-through to prices', origin='assumed')
    omega  (long_name='Share of oil in imports', origin='assumed')
    chi    (long_name='Pull of the currency to its normal level', origin='assumed')
    beta   (long_name='Discount factor', origin='assumed')
    pi_T   $\pi^T$ (long_name='Inflation target', origin='assumed')
    r_n    $r^n$   (long_name='Neutral real rate', origin='assumed');

alpha = 0.3;  f = 0.5;
a = 0.5;      kappa = 0.3;  mpc = 0.6;     delay = 0;
best = 0;     lambda = 1;   phi_pi = 1.5;  phi_x = 0.5;
rho = 0.5;    eta = 1;      gamma = 0.5;   omega = 0.05;  chi = 0.01;  beta = 0.99;
pi_T = 0.02;  r_n = 0.01;

model(linear);
  [name='demand', number='1', title='Demand']
  y = (1 - alpha)*c + g + alpha*(ystar + tot - eta*((1 - delay)*q + delay*q(-1)));

  // Those who look back spend out of today's income. Those who look ahead do not, so taxes leave them cold.
  [name='spending', number='2', title='Household spending']
  c = s + (1 - f)*mpc*(y - tax);

  // With f = 1 this is the Euler equation, and a is a quarter of Gali's 1/sigma, as rates are annual.
  [name='saving', number='3', title='Spending and the real rate']
  s = f*s(+1) - a*((1 - delay)*r + delay*r(-1) - r_n) + e_s;

  [name='phillips', number='4', title='The Phillips curve']
  pi = pi_e + kappa*x + kappa*w + u + alpha*(4*omega*(oil - oil(-1)) - gamma*q);

  // With best = 0 this is a Taylor rule. With best = 1 the bank minimises (pi - pi_T)^2 + lambda*x^2 in
  // the first quarter that its rate can reach, given the Phillips curve. That puts it on the MR curve.
  [name='rule', number='5', title='The policy rule']
  (1 - best)*(i - r_n - pi_T - phi_pi*(pi - pi_T) - phi_x*x)
    = best*((1 - delay)*(lambda*x + kappa*(pi - pi_T)) + delay*(lambda*x(+1) + kappa*(pi(+1) - pi_T))) + e_i;

  // Investors always look ahead. Without chi, nothing would tie the currency down in a closed economy.
  [name='parity', number='6', title='Interest parity']
  (1 + chi)*q = q(+1) + (i - pi(+1) - r_n - rstar)/4 + e_q;

  [name='expectations', number='7', title='Expected inflation']
  pi_e = pi_T + f*beta*(pi(+1) - pi_T) + (1 - f)*(pi(-1) - pi_T);

  [name='real_rate', number='8', title='Real interest rate']
  r = i - f*pi(+1) - (1 - f)*pi;

  [name='gap', number='9', title='Output gap']
  x = y - z;

  [name='prices', number='10', title='Consumer prices']
  p = p(-1) + (pi - pi_T)/4;

  [name='cost_push', number='11', title='Cost-push']
  u = rho*u(-1) + e_u;

  [name='pay', number='12', title='Wages']
  w = rho*w(-1) + e_w;

  [name='oil', number='13', title='Oil price']
  oil = oil(-1) + e_oil;
end;

steady_state_model;
  pi = pi_T; pi_e = pi_T; r = r_n; i = r_n + pi_T;
  y = 0; c = 0; s = 0; q = 0; x = 0; p = 0; u = 0; w = 0; oil = 0;
end;

shocks;
  var e_i; stderr 0.0025;
  var e_s; stderr 0.005;
  var e_u; stderr 0.0025;
  var e_q; stderr 0.01;
  var e_w; stderr 0.005;
  var e_oil; stderr 0.05;
end;
