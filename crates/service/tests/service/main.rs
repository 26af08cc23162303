//! The services, asked directly. The tests of `midlun-screens` drive them through each screen.

mod solver;
