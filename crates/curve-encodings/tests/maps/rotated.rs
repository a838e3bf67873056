//! `p127` with a `Repr` that is neither big- nor little-endian, as `ff` allows.

use curve_encodings::ff::{Field, PrimeField};
use curve_encodings::subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use curve_encodings::{fields::P127, rand_core::TryRng};
use std::iter::{Product, Sum};
use std::{borrow::Borrow, ops::*};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rotated(P127);

macro_rules! operators {
    ($($op:ident::$method:ident, $assign:ident::$assign_method:ident $(, $fold:ident::$fold_method:ident)?;)*) => {$(
        impl<T: Borrow<Self>> $op<T> for Rotated {
            type Output = Self;
            fn $method(self, other: T) -> Self {
                Self(self.0.$method(other.borrow().0))
            }
        }
        impl<T: Borrow<Self>> $assign<T> for Rotated {
            fn $assign_method(&mut self, other: T) {
                self.0.$assign_method(other.borrow().0);
            }
        }
        $(impl<T: Borrow<Self>> $fold<T> for Rotated {
            fn $fold_method<I: Iterator<Item = T>>(items: I) -> Self {
                Self(items.map(|item| item.borrow().0).$fold_method())
            }
        })?
    )*};
}

operators! {
    Add::add, AddAssign::add_assign, Sum::sum;
    Sub::sub, SubAssign::sub_assign;
    Mul::mul, MulAssign::mul_assign, Product::product;
}

impl Neg for Rotated {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl From<u64> for Rotated {
    fn from(n: u64) -> Self {
        Self(n.into())
    }
}

impl ConstantTimeEq for Rotated {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

impl ConditionallySelectable for Rotated {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self(P127::conditional_select(&a.0, &b.0, choice))
    }
}

impl Field for Rotated {
    const ZERO: Self = Self(P127::ZERO);
    const ONE: Self = Self(P127::ONE);

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        P127::try_random(rng).map(Self)
    }

    fn square(&self) -> Self {
        *self * self
    }

    fn double(&self) -> Self {
        *self + self
    }

    fn invert(&self) -> CtOption<Self> {
        self.0.invert().map(Self)
    }

    fn sqrt_ratio(top: &Self, bottom: &Self) -> (Choice, Self) {
        let (is_square, root) = P127::sqrt_ratio(&top.0, &bottom.0);
        (is_square, Self(root))
    }
}

impl PrimeField for Rotated {
    type Repr = [u8; 16];
    const MODULUS: &str = P127::MODULUS;
    const NUM_BITS: u32 = 127;
    const CAPACITY: u32 = 126;
    const TWO_INV: Self = Self(P127::TWO_INV);
    const MULTIPLICATIVE_GENERATOR: Self = Self(P127::MULTIPLICATIVE_GENERATOR);
    const S: u32 = P127::S;
    const ROOT_OF_UNITY: Self = Self(P127::ROOT_OF_UNITY);
    const ROOT_OF_UNITY_INV: Self = Self(P127::ROOT_OF_UNITY_INV);
    const DELTA: Self = Self(P127::DELTA);

    fn from_repr(mut repr: [u8; 16]) -> CtOption<Self> {
        repr.rotate_left(5);
        P127::from_repr(repr).map(Self)
    }

    fn to_repr(&self) -> [u8; 16] {
        let mut repr = self.0.to_repr();
        repr.rotate_right(5);
        repr
    }

    fn is_odd(&self) -> Choice {
        self.0.is_odd()
    }
}
