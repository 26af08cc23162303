// A bank that dislikes moving its rate answers inflation by less than one for one. As a rule, that
// would leave many stable solutions, but only one of them depends on the state alone.

var y pi r u;
varexo eps_u;

model(linear);
  y = y(+1) - (r - pi(+1));
  pi = 0.2*pi(-1) + 0.79*pi(+1) + 0.1*y + u;
  u = 0.3*u(-1) + eps_u;
end;

shocks; var eps_u; stderr 0.2; end;

planner_objective pi^2 + 0.05*y^2 + 0.5*r^2;
discretionary_policy(planner_discount=0.99, instruments=(r), discretionary_tol=1e-13,
                     irf=40, nograph, conditional_variance_decomposition=[1 4 20]);
