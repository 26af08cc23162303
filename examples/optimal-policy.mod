// The three-equation model with a cost shock, in which a planner sets the interest rate.
// Replace the last two commands by `discretionary_policy(planner_discount=beta, instruments=(i));`
// to see a bank that cannot commit.

var x  (long_name='Output gap')
    pi (long_name='Inflation')
    p  (long_name='Price level')
    i  (long_name='Interest rate')
    u  (long_name='Cost push');
varexo e_u (long_name='Cost shock');
parameters beta kappa rho weight (long_name='Weight on the output gap');

beta = 0.99;
kappa = 0.17;
rho = 0.5;
weight = 0.25;

model(linear);
  x = x(+1) - (i - pi(+1));
  pi = beta*pi(+1) + kappa*x + u;
  p = p(-1) + pi;
  u = rho*u(-1) + e_u;
end;

shocks; var e_u; stderr 0.25; end;

planner_objective pi^2 + weight*x^2;
ramsey_model(planner_discount=beta, instruments=(i));
stoch_simul(order=1) x pi p i;
