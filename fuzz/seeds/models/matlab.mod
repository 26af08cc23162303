var(log) y; var x; varexo e u; parameters rho;
external_function(name=normcdf, nargs=3);
s = load('saved.mat'); load numbers.txt
load_params_and_steady_state('saved.txt');
for k = 1:3
if k == 1 && ~(rho > 2) || s.v(2) < pi
continue
elseif k > 2
break
else
rho = norminv(0.6) + logncdf(k);
end
end
model; y = exp(EXPECTATION(-1)(x(+1))); x = rho*diff(x(-1)) + e + u; end;
Sigma_e = [1 0.1; 2];
mshocks; var e; periods 1:2; values 2; end;
estimated_params; rho, 0.5, 0, 1, beta_pdf, 0.5, 0.1; corr e, u, uniform_pdf, , , -1, 1; stderr y, 0.1; end;
varobs y;
options_.loglinear = 1;
perfect_foresight_setup(periods=9, endval_steady);
estimation(datafile=d, first_obs=2, nobs=40, prefilter=1);
~~rho 0.5
x 1
