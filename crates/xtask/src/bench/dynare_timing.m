% Times one of Dynare's tasks on benchmark.mod, and writes the best time in milliseconds and the answer to results.txt.
% An untimed run comes first, in which Octave reads Dynare's functions.

addpath(getenv('DYNARE_PATH'));
warning('off', 'all');
confirm_recursive_rmdir(false);

function write_result(key, numbers)
  out = fopen('results.txt', 'a');
  fprintf(out, '%s%s\n', key, sprintf(' %.17g', numbers));
  fclose(out);
end

function write(name, text)
  out = fopen(name, 'w');
  fputs(out, text);
  fclose(out);
end

function write_time(key, runs, statement)
  times = zeros(1, runs);
  for run = 1:runs
    start = tic;
    evalin('base', statement);
    times(run) = toc(start);
  end
  write_result(key, 1000 * min(times));
end

if exist('sample.csv', 'file')
  % Dynare reads a CSV file only with an Octave package that does not come with Dynare.
  names = strsplit(strtok(fileread('sample.csv'), "\n"), ',')(2:end);
  sample = cell2struct(num2cell(dlmread('sample.csv', ',', 1, 1) / 100, 1), names, 2);
  save('-v7', 'sample.mat', '-struct', 'sample');
end
text = fileread('benchmark.mod');
if strfind(text, 'no_static')
  % With no static model, Dynare cannot take a closed form. So it is handed the steady state as numbers.
  write('steady_only.mod', regexprep(text, {'\nmodel\(.*?\);', 'perfect_foresight_setup.*'}, {"\nmodel;", ''}));
  dynare steady_only nolog noclearall;
  assign = @(names, values) sprintf('%s = %.17g;\n', [names(:)'; num2cell(values(:)')]{:});
  declared = 1:M_.orig_endo_nbr;
  numbers = [assign(M_.param_names, M_.params), "initval;\n", assign(M_.endo_names(declared), oo_.steady_state(declared)), ...
             assign(M_.exo_names, oo_.exo_steady_state), "end;\n"];
  write('benchmark.mod', strrep(regexprep(text, 'steady_state_model;.*?\nend;', ''), "\nsteady;", ["\n" numbers]));
end
from_text = 'dynare benchmark nolog noclearall';
eval(from_text);

switch getenv('BENCHMARK_TASK')
  case 'path'
    write_time('text', 3, from_text);
    write_time('solve', 5, 'perfect_foresight_setup; perfect_foresight_solver;');
    write_result('answer', oo_.endo_simul(1:M_.orig_endo_nbr, M_.maximum_lag + (1:40))');
  case 'first-order'
    write_time('solve', 201, 'rule = resol(0, M_, options_, oo_);');
    shock = sqrt(diag(M_.Sigma_e)) .* strcmp(M_.exo_names, 'e_C');
    write_result('answer', irf(M_, options_, rule, shock, 40, 0, 1, 1)(1:M_.orig_endo_nbr, :)');
  case 'likelihood'
    bounds = struct('lb', -Inf, 'ub', Inf);
    options_.qz_criterium = 1 - 1e-6;
    write_time('solve', 101, ['negative_log_likelihood = dsge_likelihood(beta, dataset_, dataset_info, ' ...
                              'options_, M_, estim_params_, bayestopt_, bounds, oo_);']);
    write_result('answer', -negative_log_likelihood);
end
