@#include "economy.inc"

planner_objective pi^2 + weight_y*y^2 + weight_dr*dr^2 + 0.1*pi*y;
discretionary_policy(planner_discount=beta, instruments=(r), discretionary_tol=1e-13,
                     irf=40, nograph, conditional_variance_decomposition=[1 4 20]);
