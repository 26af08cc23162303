// Correlated shocks, an error of measurement, bounds and seven kinds of prior.
@#include "economy.inc"

shocks;
var e_a; stderr 0.8;
var e_d; stderr 1.2;
corr e_a, e_d = 0.3;
var y_obs; stderr 0.3;
end;

estimated_params;
alpha, normal_pdf, 0.33, 0.02;
sigma, 1.5, 0.5, 5, gamma_pdf, 1.5, 0.4;
rho_a, beta_pdf, 0.8, 0.1;
rho_d, uniform_pdf, , , 0, 0.98;
stderr e_a, inv_gamma_pdf, 1, inf;
stderr e_d, weibull_pdf, 1.2, 0.5;
corr e_a, e_d, beta_pdf, 0.1, 0.4, -1, 1;
stderr y_obs, inv_gamma2_pdf, 0.3, 0.2;
end;

estimation(datafile='data.mat', first_obs=5, nobs=100, presample=4, mode_compute=4, mh_replic=0, nograph);
