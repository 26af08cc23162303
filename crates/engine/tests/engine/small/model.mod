var y r q p;
varexo e g u;

model;
  [name='y'] y = -0.5*r - 0.3*q + 0.4*y(-1) + g;
  [name='r'] r = 0.5*y + e;
  [name='q'] q = 2*r + u;
  [name='p', number='4'] p = 0.2*y - 0.1*q(-1);
end;
