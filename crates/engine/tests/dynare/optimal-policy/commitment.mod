@#include "economy.inc"

planner_objective pi^2 + weight_y*y^2 + weight_dr*dr^2 + 0.1*pi*y;
ramsey_model(planner_discount=beta, instruments=(r));
stoch_simul(order=1, irf=40, nograph, conditional_variance_decomposition=[1 4 20]);
