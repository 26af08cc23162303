// A covariance and an error of measurement that stay as they are while the shocks' sizes are estimated.
@#include "economy.inc"

shocks;
var e_a; stderr 0.8;
var e_d; stderr 1.2;
var e_a, e_d = 0.3;
var y_obs; stderr 0.3;
end;

estimated_params;
alpha, 0.33, 0.2, 0.5, normal_pdf, 0.33, 0.02;
rho_a, beta_pdf, 0.8, 0.1, 0.5, 1;
stderr e_a, inv_gamma_pdf, 1, 2;
stderr e_d, gamma_pdf, 1.2, 0.3, 0.4;
end;

estimation(datafile='data.mat', mode_compute=4, mh_replic=0, nograph);
