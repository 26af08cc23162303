@#includepath "lib"
@#include "1"
/* @{z} */ @{g(2)}
~@#ifndef z
@#define z
@#include "2"
@#endif
part~@#define g(x) = -x^2
