//! Why a field was refused.

use core::fmt;

/// A field cannot be built, or lacks what was asked of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldError {
    /// The modulus of a prime field is not an odd prime.
    CompositeModulus,
    /// The polynomial that should define a field has a factor, or is constant.
    ReducibleModulus,
    /// The field has more than 2,048 bits.
    TooLarge,
    /// An extension's degree is not between 1 and 16.
    ExtensionDegree,
    /// Elements of different fields were given together.
    MixedFields,
    /// x ↦ x^degree is not a bijection, because `factor` divides both `degree` and q − 1.
    MissingRoot {
        /// The degree of the root.
        degree: u32,
        /// The least prime that divides both.
        factor: u32,
    },
    /// A root of degree zero was asked for.
    ZeroDegree,
    /// A tower would have more than two extensions.
    TowerTooHigh,
    /// The arithmetic inside a [`Foreign`](crate::Foreign) is not that of a field.
    Inconsistent,
}

impl fmt::Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CompositeModulus => f.write_str("the modulus is not an odd prime"),
            Self::ReducibleModulus => f.write_str("the modulus is reducible or constant"),
            Self::TooLarge => f.write_str("the field is over the limit of 2048 bits"),
            Self::ExtensionDegree => f.write_str("an extension's degree must be from 1 to 16"),
            Self::TowerTooHigh => {
                f.write_str("a tower has at most two extensions; use one of a higher degree")
            }
            Self::Inconsistent => {
                f.write_str("the field's arithmetic is inconsistent: it has no non-square")
            }
            Self::MixedFields => f.write_str("the elements belong to different fields"),
            Self::ZeroDegree => f.write_str("there is no root of degree 0"),
            Self::MissingRoot { degree, factor } => {
                match degree {
                    3 => f.write_str("the field has no unique cube root")?,
                    _ => write!(f, "the field has no unique root of degree {degree}")?,
                }
                write!(f, ", since its order q ≡ 1 mod {factor}")
            }
        }
    }
}

impl core::error::Error for FieldError {}
