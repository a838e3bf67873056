//! What every pairing shares. A curve supplies its Miller loop and its exponent in `PairingParams`.
//! The files here make values, bytes, batches and the traits of the crate `pairing` of that.

pub mod engine;
pub mod gt;
pub mod miller_value;
pub mod params;
mod power;
mod target;
