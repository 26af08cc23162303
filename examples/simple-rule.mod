// The three-equation model with a cost shock, and a search for the best coefficient for its rule.

var x  (long_name='Output gap')
    pi (long_name='Inflation')
    i  (long_name='Interest rate')
    u  (long_name='Cost push');
varexo e_u (long_name='Cost shock');
parameters beta kappa rho smoothing phi weight (long_name='Weight on the output gap');

beta = 0.99;
kappa = 0.17;
rho = 0.5;
smoothing = 0.5;
phi = 1.5;
weight = 0.25;

model(linear);
  x = x(+1) - (i - pi(+1));
  pi = beta*pi(+1) + kappa*x + u;
  i = smoothing*i(-1) + phi*pi;
  u = rho*u(-1) + e_u;
end;

shocks; var e_u; stderr 0.25; end;

osr_params phi;
osr_params_bounds; phi, 0, 10; end;
optim_weights; pi 1; x weight; end;
osr x pi i;
