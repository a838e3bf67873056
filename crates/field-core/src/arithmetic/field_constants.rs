//! What a field that is fixed at compile time has computed ahead.

/// An exponent that the order q of a field fixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Power {
    /// x^(−1/d), and 0 for 0. Degree 1 is the inverse.
    InverseRoot(u32),
    /// x^((t − 1)/2), where t is the odd part of q − 1.
    SquareRootSeed,
}

/// An addition chain. Register 0 holds x, and the step (target, source, n, factor) sets
/// `target` to `source`^(2^n) · `factor`, where a factor of 255 stands for 1. The last target is
/// the result.
pub type Chain = (Power, &'static [(u8, u8, u16, u8)]);

/// A logarithm of a root of unity fits in a limb.
pub const MAX_LOGARITHM_BYTES: usize = 8;

/// Tables of the 2^s-th roots of unity, which some ω generates. To make every byte of a logarithm
/// whole, write ω = γ^(2^(8K − s)) for a formal γ of order 256^K.
///
#[doc = unstable_note!()]
#[derive(Debug)]
pub struct UnityTables<F> {
    /// K = ⌈s/8⌉, which is at least 2.
    pub bytes: usize,
    /// Lends the table to the holder of any element. Row i has γ^(d·16^i) for each d < 16 for which
    /// that is a power of ω.
    pub powers: fn(&F) -> &[[F; 16]],
    /// Finds d from a secret ζ^−d, where ζ = γ^(256^(K − 1)).
    pub logarithm: fn(F) -> u8,
}

/// The constants that speed up a field's powers and roots. A field without one of them takes a
/// general algorithm. Below, q − 1 = 2^s·t with t odd.
///
#[doc = unstable_note!()]
pub trait FieldConstants: Sized {
    /// Addition chains. A power without one uses sliding windows.
    const CHAINS: &'static [Chain] = &[];

    /// 1/2.
    const INVERSE_OF_TWO: Option<Self> = None;

    /// Z, Z^t and Z^((t + 1)/2) for a non-square Z, and s.
    const NON_SQUARE: Option<([Self; 3], u32)> = None;

    /// The tables for logarithms among the 2^s-th roots of unity.
    const UNITY_TABLES: Option<UnityTables<Self>> = None;
}
