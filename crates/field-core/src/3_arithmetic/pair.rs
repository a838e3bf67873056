//! The two parts of an element of F_p², which some lanes multiply in one step.

/// c₀ + c₁i with i² = −1: a coordinate of a point of `bls12-381-g2`. It implements `ff::Field` in
/// constant time. Over a prime that is 1 mod 4, which would give no field, its product does not
/// compile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fp2<F> {
    /// The part in F_p.
    pub c0: F,
    /// The coefficient of i.
    pub c1: F,
}
