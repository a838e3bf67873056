//! Explicit, constant-time arithmetic in genus 2 and odd characteristic.
//!
//! The curve y² = f(x) is moved by x ↦ 1/(x − x₀), where f(x₀) is no square, to a model y² = g(x)
//! with no rational point at infinity. There every class but zero has deg u = 2, and no sum loses
//! degree. `docs/jacobians.md` derives the formulas.

mod complete;
mod formulas;
mod group;
mod model;

pub use formulas::{Class, Sextic};
pub use group::{Genus2Class, Genus2Group};
pub use model::{Genus2Divisor, Infinity, Model};
