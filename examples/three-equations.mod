// The New Keynesian model in three equations,
// after Galí (2015), chapter 3. Everything is in
// per cent, and rates are per quarter.

var x    (long_name='Output gap')
    pi   (long_name='Inflation')
    i    (long_name='Interest rate')
    v    (long_name='Policy stance')
    d    (long_name='Demand')
    u    (long_name='Cost pressure');

varexo e_v (long_name='Monetary shock')
       e_d (long_name='Demand shock')
       e_u (long_name='Cost shock');

parameters
    phi_pi (long_name='Reaction to inflation')
    phi_x  (long_name='Reaction to output')
    theta  (long_name='Share of prices left unchanged')
    sigma  (long_name='Reluctance to shift spending')
    beta   (long_name='Patience')
    rho    (long_name='Persistence of shocks')
    kappa  (long_name='Slope of the Phillips curve');

phi_pi = 1.5;
phi_x = 0.125;
theta = 0.75;
sigma = 1;
beta = 0.99;
rho = 0.5;
kappa = (1-theta)*(1-beta*theta)/theta*(sigma+1);

model(linear);
  [name='Spending']
  x = x(+1) - (i - pi(+1))/sigma + d;
  [name='Phillips curve']
  pi = beta*pi(+1) + kappa*x + u;
  [name='Policy rule']
  i = phi_pi*pi + phi_x*x + v;

  v = rho*v(-1) + e_v;
  d = rho*d(-1) + e_d;
  u = rho*u(-1) + e_u;
end;

shocks;
  var e_v; stderr 0.25;
  var e_d; stderr 0.5;
  var e_u; stderr 0.1;
end;

stoch_simul(order=1, irf=20) x pi i;
