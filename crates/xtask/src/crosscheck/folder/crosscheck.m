% These steps replace a file's commands in the script that driver.rs edits. Each calls Dynare's own
% command, and a step that writes an answer then ends the run.
% A step that is given a `pass` does nothing until a loop has reached it that many times.
function crosscheck(step, pass)
  persistent passes = 0;
  if nargin == 1 || ++passes == pass
    feval(step);
  end
end

function solve_steady()
  steady;
  if is_steady_state_searched_for()
    refine(@steady, 'the steady state');
  end
end

function solve_path()
  converge();
  refine(@converge, 'the path');
end

function write_path()
  global M_ options_ oo_
  solve_path();
  out = fopen(getenv('CROSSCHECK_ANSWER'), 'w');
  write_rows(out, 'path', '', oo_.endo_simul(:, M_.maximum_lag + (1:options_.periods)));
  finish(out);
end

function write_responses()
  global M_ options_ oo_
  options_.order = 1;
  options_.irf = 0;
  options_.periods = 0;
  for name = {'nograph', 'nomoments', 'noprint'}
    options_.(name{1}) = true;
  end
  for name = {'k_order_solver', 'pruning', 'TeX'}
    options_.(name{1}) = false;
  end
  options_.SpectralDensity.trigger = false;
  respond();
  if is_steady_state_searched_for()
    refine(@respond, 'the steady state');
  end

  levels = oo_.dr.ys;
  if options_.loglinear
    levels = exp(levels);
  end
  out = fopen(getenv('CROSSCHECK_ANSWER'), 'w');
  write_rows(out, 'steady-state', '', levels);
  impulses = one_standard_deviation(M_.Sigma_e);
  for shock = find(any(impulses, 1))
    responses = irf(M_, options_, oo_.dr, impulses(:, shock), 40, 0, 1, 1);
    write_rows(out, 'response', M_.exo_names{shock}, responses);
  end
  finish(out);
end

% Returns a column for each shock. `stoch_simul` would add 1e-14 to each variance, which distorts a small one.
function impulses = one_standard_deviation(covariance)
  impulses = zeros(size(covariance));
  has_variance = diag(covariance) > 0;
  if any(has_variance)
    % Adding a tiny share of each variance lets the factorisation succeed even with a correlation of one.
    padded = covariance + 1e-14 * diag(diag(covariance));
    impulses(has_variance, has_variance) = chol(padded(has_variance, has_variance), 'lower');
  end
end

function respond()
  global M_ options_ oo_
  [info, oo_, options_, M_] = stoch_simul(M_, options_, oo_, {});
  if info(1)
    print_info(info, false, options_);
  end
end

function converge()
  global oo_
  perfect_foresight_solver;
  if !oo_.deterministic_simulation.status
    error('the perfect-foresight solver did not converge');
  end
end

% A steady state in closed form has no error to reduce. A planner's instruments are still searched for.
function answer = is_steady_state_searched_for()
  global options_
  answer = !options_.steadystate_flag || options_.ramsey_policy;
end

% Solves again from the present answer, as tightly as rounding allows in this model's units.
function refine(solve, subject)
  global M_ options_ oo_
  before = {M_, options_, oo_};
  for tolerance = [1e-13, 1e-12, 1e-11, 1e-10, 1e-9]
    [M_, options_, oo_] = before{:};
    options_.solve_tolf = options_.dynatol.f = options_.lmmcp.TolFun = tolerance;
    options_.solve_tolx = options_.dynatol.x = 1e-14;
    options_.homotopy_mode = 0;
    options_.no_homotopy = true;
    options_.simul.maxit = 15;
    % Some failures are raised only when printing is on.
    options_.noprint = false;
    try
      solve();
      options_ = before{2};
      return;
    end
  end
  error('%s cannot be refined to a residual of %g', subject, tolerance);
end

% `values` has a row for each variable, and Dynare's auxiliary ones come last.
function write_rows(out, table, shock, values)
  global M_
  for at = 1:M_.orig_endo_nbr
    name = M_.endo_names{at};
    if any(abs(imag(values(at, :))) > 1e-12)
      error('%s is not a real number', name);
    end
    fprintf(out, '%s,%s,%s%s\n', table, shock, name, sprintf(',%.17g', real(values(at, :))));
  end
end

% The exit status distinguishes a complete answer from an `exit` in the file's own code.
function finish(out)
  fclose(out);
  exit(42);
end
