var x $x_t$ (long_name='X') y; varexo e u; parameters p q; predetermined_variables y;
v = cumprod([1; 2]')'.^2 + ones(2, 1); p = v(1)/9;
if p, disp('a'), else w(2) = 1; end
set_param_value('q', sum(1:3));
model; # g = STEADY_STATE(x);
[mcp='x > 0', dynamic] x = max(p*x(-1), g) + e; [static] x = 0; y(+1) = normpdf(x, 0, q) + (u < 1);
end;
steady_state_model; h = 1; x = 0; y = h; end;
initval; x = 1; end; steady(nocheck); endval; e = x; end; histval; x(0) = 1; end;
shocks; var e = 1; var u; stderr 2; corr e, u = 0.5; var u; periods 1:2; values (v); end;
estimated_params; p, 0.5, 0, 1, beta_pdf, 0.5, 0.1; stderr e, inv_gamma_pdf, 1, inf; end; varobs x;
verbatim; options_.irf = 2; end;
simul(periods=9, lmmcp); stoch_simul(order=1, loglinear) x;
plot(oo_.irfs.x_e)
