//! The group of a Weierstrass curve.
//!
//! An element is kept in *projective* coordinates, (x, y) = (X/Z, Y/Z), whose law is complete. Runs
//! of doublings go through *Jacobian* coordinates, (X/Z², Y/Z³), which are cheaper but have
//! exceptions. Tables keep *affine* points.

mod co_z;
pub mod curve_model;
mod group;
mod jacobian;
pub mod odd_order;
pub mod projective;
pub mod sec1;
mod table;
mod two_terms;

#[cfg(feature = "alloc")]
mod buckets;
