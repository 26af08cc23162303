// A New Keynesian economy with habits, indexation and spending that answers the real rate with a
// delay. It has no policy rule: each file that includes it says how `r` is set.

var y pi r dr d u;
varexo eps_d eps_u;
parameters beta sigma kappa habit indexation delay rho_d rho_u weight_y weight_dr;

beta = 0.99;
sigma = 1.5;
kappa = 0.08;
habit = 0.6;
indexation = 0.4;
delay = 0.05;
rho_d = 0.8;
rho_u = 0.5;
weight_y = 0.25;
weight_dr = 0.1;

model(linear);
  y = (habit*y(-1) + y(+1))/(1 + habit) - (1 - habit)/(sigma*(1 + habit))*(r - pi(+1))
      - delay*(r(-2) - pi(-1)) + d;
  pi - indexation*pi(-1) = beta*(0.8*pi(+1) + 0.2*pi(+2) - indexation*pi) + kappa*y + u;
  dr = r - r(-1);
  d = rho_d*d(-1) + eps_d;
  u = rho_u*u(-1) + eps_u;
end;

shocks;
  var eps_d; stderr 0.3;
  var eps_u; stderr 0.2;
end;
