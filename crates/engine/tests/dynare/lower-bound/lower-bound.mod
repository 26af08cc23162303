// A New Keynesian model with habits, indexation and a smoothed Taylor rule, in which a fall in
// demand that nobody expected drives the rate to a lower bound. The rule smooths the actual rate.

var y pi r d;
varexo eps_d eps_r;
parameters beta sigma kappa habit indexation smoothing phi_pi phi_y rho_d;

beta = 0.99;
sigma = 1.5;
kappa = 0.03;
habit = 0.6;
indexation = 0.4;
smoothing = 0.7;
phi_pi = 1.5;
phi_y = 0.25;
rho_d = 0.8;

model;
  [name='spending']
  y = (habit*y(-1) + y(+1))/(1 + habit) - (1 - habit)/(sigma*(1 + habit))*(r - pi(+1)) + d;
  [name='prices']
  pi - indexation*pi(-1) = beta*(pi(+1) - indexation*pi) + kappa*y;
  [name='rule', mcp='r > -1']
  r = smoothing*r(-1) + (1 - smoothing)*(phi_pi*pi + phi_y*y) + eps_r;
  [name='demand']
  d = rho_d*d(-1) + eps_d;
end;

shocks; var eps_d; periods 1; values -0.8; end;

perfect_foresight_setup(periods=200);
perfect_foresight_solver(lmmcp, tolf=1e-12, tolx=1e-12);
