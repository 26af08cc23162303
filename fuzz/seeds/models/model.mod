var y;
varexo e;
parameters rho;
rho = 0.9;
model;
y = e
@#for lag in 1:2
  + rho^@{lag} * y(-@{lag})
@#endfor
;
end;
