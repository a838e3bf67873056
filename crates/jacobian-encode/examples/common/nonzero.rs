//! The type of every key and blind in the examples.

use jacobian_encode::{ff::Field, rand_core::CryptoRng};

/// A scalar that is not zero. Zero would send every element to the identity, so that anyone
/// would know the result.
pub struct NonZero<F>(F);

#[allow(dead_code, reason = "each example uses a part")]
impl<F: Field> NonZero<F> {
    pub fn new(scalar: F) -> Result<Self, &'static str> {
        if scalar.is_zero().into() {
            Err("a key or a blind must not be zero")
        } else {
            Ok(Self(scalar))
        }
    }

    pub fn random(rng: &mut impl CryptoRng) -> Self {
        loop {
            if let Ok(scalar) = Self::new(F::random(rng)) {
                return scalar;
            }
        }
    }

    pub fn get(&self) -> &F {
        &self.0
    }

    pub fn inverse(&self) -> F {
        self.0.invert().expect("only zero has no inverse")
    }
}
