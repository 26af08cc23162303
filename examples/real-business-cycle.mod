// A real business cycle model, after King and
// Rebelo (1999), without growth. Each variable is a
// log, so a response of 0.01 is one per cent.

var y (long_name='Output')
    c (long_name='Consumption')
    i (long_name='Investment')
    n (long_name='Hours')
    k (long_name='Capital')
    a (long_name='Productivity');

varexo e (long_name='Productivity shock');

parameters
    rho   (long_name='Persistence of productivity')
    alpha (long_name='Share of capital')
    delta (long_name='Depreciation')
    beta  (long_name='Patience')
    psi   (long_name='Taste for leisure');

rho = 0.95;
alpha = 0.33;
delta = 0.025;
beta = 0.984;
psi = 3.48;

model;
  [name='Production']
  y = a + alpha*k(-1) + (1-alpha)*n;
  [name='Saving']
  exp(c(+1) - c) =
    beta*(alpha*exp(y(+1) - k) + 1 - delta);
  [name='Work']
  psi*exp(c)/(1 - exp(n)) = (1-alpha)*exp(y - n);
  [name='Capital']
  exp(k) = (1-delta)*exp(k(-1)) + exp(i);
  [name='Spending']
  exp(y) = exp(c) + exp(i);
  [name='Productivity']
  a = rho*a(-1) + e;
end;

// Rough guesses are enough.
initval;
  y = -0.5; c = -1; i = -2; n = -1.5; k = 1.5;
end;
steady;

shocks;
  var e; stderr 0.01;
end;

stoch_simul(order=1, irf=40);
