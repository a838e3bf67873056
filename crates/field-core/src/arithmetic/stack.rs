//! The stack that a batch may take, which decides how many vectors go through a formula together.

/// The bytes that the values of some work may take. That leaves room for the caller in a stack of
/// 128 kB.
const BUDGET: usize = 110_000;

/// About how many values a formula with a root in it keeps on the stack. This and the other such
/// counts are fitted to what `.ci/run stack` measures.
pub const FORMULA_VALUES: usize = 72;

/// The same for a multiplication on an elliptic curve, whose table has up to 64. In genus 2, points and
/// formulas are twice as long.
pub const MULTIPLICATION_VALUES: usize = FORMULA_VALUES + 64;

/// A count that leaves room for only one vector, whatever its size.
pub const ONE_VECTOR: usize = BUDGET;

/// Whether work that keeps this many values of `size` bytes has room for two of each.
pub const fn fits_twice(values: usize, size: usize) -> bool {
    2 * values * size <= BUDGET
}
