//! The elements of a prime field on the CPU's vector unit, one in each lane.
//!
//! Vector units have no carry flag, and multiply only 32 or 52 bits. So an element is cut into
//! digits that leave spare bits in each word, where carries can wait. `radix` chooses the digits,
//! `fold_plan` tells it which primes fold, `digits`, `mersenne`, `partial` and `wide` are their
//! arithmetic, and `lanes` and `four_lanes` offer that to the formulas.

mod count;
mod digits;
mod fold_plan;
mod four_lanes;
mod lanes;
mod mersenne;
mod partial;
mod radix;
mod scan;
mod wide;

pub use four_lanes::run_on_four_lanes;
pub use lanes::{Stored, run_widest};
