@#include "economy.inc"

parameters smoothing phi_pi phi_y;
smoothing = 0.5;
phi_pi = 1.5;
phi_y = 0.5;

model(linear);
  r = smoothing*r(-1) + phi_pi*pi + phi_y*y;
end;

osr_params smoothing phi_pi phi_y;
optim_weights;
  pi 1;
  y weight_y;
  dr weight_dr;
  pi, y 0.1;
end;
osr(opt_algo=8, optim=('TolFun', 1e-14, 'TolX', 1e-9, 'MaxIter', 20000, 'MaxFunEvals', 20000),
    irf=40, nograph, conditional_variance_decomposition=[1 4 20]);
