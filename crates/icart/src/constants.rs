//! What a constructor precomputes, in a form that the generator can print.
//!
//! Each family and each model has a `const fn from_constants`, which checks nothing. A generated
//! module calls it, so that no constant of a suite is computed at run time. Its arguments must
//! therefore stay as they are.

use alloc::vec::Vec;
use field_core::internal::{Factor, SqrtRatio};

/// One argument of a `from_constants`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constant<F> {
    /// A `u32`.
    Integer(u32),
    /// A `bool`.
    Flag(bool),
    /// An array of elements.
    Elements(Vec<F>),
    /// An array of factors.
    Factors(Vec<Factor<F>>),
    /// The constants of a square root.
    Sqrt(SqrtRatio<F>),
    /// An element, or none.
    Optional(Option<F>),
    /// The call of a function by its path in the crate, with its arguments.
    Call(&'static str, Vec<Self>),
}
