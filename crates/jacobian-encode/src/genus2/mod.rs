//! Explicit, constant-time arithmetic in genus 2 and odd characteristic.
//!
//! The curve y² = f(x) is moved by x ↦ 1/(x − x₀), where f(x₀) is no square, to a model y² = f̃(x)
//! with no rational point at infinity. There every class but zero has deg u = 2, and no sum loses
//! degree. For a cubic c, the leading coefficient of c² − f̃ is never zero.

mod class;
mod common_scales;
mod congruence;
mod divisor;
mod format;
mod forms;
mod group;
mod hashed;
#[cfg(all(feature = "pairing", feature = "_cp8-g1", feature = "_cp8-g2"))]
pub mod miller;
mod model;
mod modified;
mod mumford_format;
mod points;
mod sextic;
pub mod shortcuts;
mod table;

pub use divisor::Genus2Divisor;
pub use format::Genus2Format;
pub use group::{Genus2Class, Genus2Group};
pub use model::Genus2Model;
pub use mumford_format::MumfordFormat;
