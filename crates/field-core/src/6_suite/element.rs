//! The three forms of a suite's elements, and their operators.

use super::codec;
use super::group::{self, GroupLaw, Raw};
use super::law::{Array, Law, Model};
use super::windows;
use crate::arithmetic::operators::{derive_fold, derive_operator, derive_value};
use crate::integers::bytes;
use crate::kinds::prime::{constants::Prime, element::Fp};
use core::ops::{Add, Mul, MulAssign, Neg, Sub};
use core::{borrow::Borrow, fmt};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

/// An element of a suite's prime-order group, in projective coordinates. Use it through the
/// `group` traits. Every operation is constant time in both elements and scalars.
pub struct Element<G: GroupLaw>(pub(super) Raw<G>);

/// An [`Element`] whose denominators are divided out, by `group::Curve::to_affine`.
pub struct Affine<G: GroupLaw>(pub(super) Raw<G>);

/// An element of the curve's whole group, such as a sum of mapped points. It is a
/// `group::cofactor::CofactorGroup`, in which a scalar acts as its least non-negative integer.
pub struct Mapped<G: GroupLaw>(pub(super) Raw<G>);

type Coordinates<G> = <<G as GroupLaw>::Model as Model>::Coordinates;

impl<G: GroupLaw> Affine<G> {
    /// The point (x, y), which is none for a point at infinity; or in genus 2 the Mumford divisor;
    /// or in `ristretto255` the field element that encodes it.
    pub fn coordinates(&self) -> Coordinates<G> {
        G::model().coordinates(&self.0)
    }

    /// The same point as an array, which unlike a pair can be selected in constant time.
    pub fn xy(&self) -> subtle::CtOption<[G::Field; 2]>
    where
        G::Model: Model<Coordinates = subtle::CtOption<(G::Field, G::Field)>>,
    {
        subtle::CtOption::new([0, 1].map(|i| *self.0.at(i)), self.coordinates().is_some())
    }
}

impl<G: GroupLaw> Mapped<G> {
    /// As [`Affine::coordinates`], after an inversion.
    pub fn coordinates(&self) -> Coordinates<G> {
        G::model().coordinates(&codec::normalize::<G>(&self.0))
    }
}

/// One of the forms, for code that knows it only as a suite's associated type.
pub trait Form<G: GroupLaw> {
    /// Wraps coordinates that are valid for the form.
    fn from_raw(raw: Raw<G>) -> Self;
    /// The coordinates.
    fn to_raw(&self) -> Raw<G>;
}

/// What all three forms have: `$product` is the form of a multiple, and `$multiply` computes it.
macro_rules! form {
    ($form:ident, $product:ident, $multiply:expr) => {
        derive_value!([G: GroupLaw] $form<G>);

        impl<G: GroupLaw> Form<G> for $form<G> {
            fn from_raw(raw: Raw<G>) -> Self {
                Self(raw)
            }
            fn to_raw(&self) -> Raw<G> {
                self.0
            }
        }
        impl<G: GroupLaw> ConstantTimeEq for $form<G> {
            fn ct_eq(&self, other: &Self) -> Choice {
                G::model().equal_mask::<G::Field>(&self.0, &other.0)
            }
        }
        impl<G: GroupLaw> ConditionallySelectable for $form<G> {
            fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
                Self(G::Model::select::<G::Field>(choice, &set.0, &clear.0))
            }
        }
        /// The identity.
        impl<G: GroupLaw> Default for $form<G> {
            fn default() -> Self {
                Self(G::model().identity())
            }
        }
        #[cfg(feature = "zeroize")]
        impl<G: GroupLaw> zeroize::DefaultIsZeroes for $form<G> {}

        impl<G: GroupLaw> fmt::Debug for $form<G> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                bytes::write_hex(codec::compress::<G>(&self.0).as_ref(), f)
            }
        }
        impl<G: GroupLaw> Neg for $form<G> {
            type Output = Self;
            fn neg(self) -> Self {
                Self(G::model().negate(&self.0))
            }
        }
        impl<G: GroupLaw> Neg for &$form<G> {
            type Output = $form<G>;
            fn neg(self) -> $form<G> {
                -*self
            }
        }
        impl<G: GroupLaw, S: Borrow<G::Scalar>> Mul<S> for $form<G> {
            type Output = $product<G>;
            fn mul(self, scalar: S) -> $product<G> {
                $product($multiply(&self.0, scalar.borrow()))
            }
        }
        impl<G: GroupLaw, S: Borrow<G::Scalar>> Mul<S> for &$form<G> {
            type Output = $product<G>;
            fn mul(self, scalar: S) -> $product<G> {
                *self * scalar
            }
        }
        form!(@scalar $product, Fp<P, N>, $form<G>);
        form!(@scalar $product, Fp<P, N>, &$form<G>);
        form!(@scalar $product, &Fp<P, N>, $form<G>);
        form!(@scalar $product, &Fp<P, N>, &$form<G>);
    };
    (@scalar $product:ident, $left:ty, $right:ty) => {
        impl<P: Prime<N>, const N: usize, G: GroupLaw<Scalar = Fp<P, N>>> Mul<$right> for $left {
            type Output = $product<G>;
            fn mul(self, element: $right) -> $product<G> {
                element * self
            }
        }
    };
}

fn multiply_whole<G: GroupLaw>(p: &Raw<G>, k: &G::Scalar) -> Raw<G> {
    windows::multiply(&G::model(), p, group::big_endian(k).as_ref())
}

fn add_whole<G: GroupLaw>(p: &Raw<G>, q: &Raw<G>) -> Raw<G> {
    G::model().add(p, q)
}

form!(Element, Element, group::multiply::<G, G::Field>);
form!(Affine, Element, group::multiply::<G, G::Field>);
form!(Mapped, Mapped, multiply_whole::<G>);

/// Sums and differences of a `$left` and a `$right`, each by value or by reference.
macro_rules! addition {
    ($left:ident, $right:ident, $add:expr) => {
        addition!($left, $right, Add::add, AddAssign::add_assign, |p, q: $right<G>| $add(p, &q.0));
        addition!($left, $right, Sub::sub, SubAssign::sub_assign, |p, q: $right<G>| $add(p, &(-q).0));
    };
    ($left:ident, $right:ident, $op:ident::$method:ident, $assign:ident::$assign_method:ident, $body:expr) => {
        impl<G: GroupLaw> $op<$right<G>> for $left<G> {
            type Output = Self;
            fn $method(self, other: $right<G>) -> Self {
                Self($body(&self.0, other))
            }
        }
        impl<G: GroupLaw> $op<$right<G>> for &$left<G> {
            type Output = $left<G>;
            fn $method(self, other: $right<G>) -> $left<G> {
                (*self).$method(other)
            }
        }
        impl<G: GroupLaw> $op<&$right<G>> for &$left<G> {
            type Output = $left<G>;
            fn $method(self, other: &$right<G>) -> $left<G> {
                (*self).$method(*other)
            }
        }
        derive_operator!([G: GroupLaw] $left<G>, $right<G>, $op::$method, $assign::$assign_method);
    };
}

addition!(Element, Element, G::add);
addition!(Element, Affine, G::add);
addition!(Mapped, Mapped, add_whole::<G>);
addition!(Mapped, Element, add_whole::<G>);

macro_rules! accumulation {
    ($($form:ident)*) => {$(
        derive_fold!([G: GroupLaw] $form<G>, Sum::sum, Self::default(), +);

        impl<G: GroupLaw, S: Borrow<G::Scalar>> MulAssign<S> for $form<G> {
            fn mul_assign(&mut self, scalar: S) {
                *self = *self * scalar;
            }
        }
    )*};
}
accumulation!(Element Mapped);

impl<G: GroupLaw> From<Affine<G>> for Element<G> {
    fn from(affine: Affine<G>) -> Self {
        Self(affine.0)
    }
}

impl<G: GroupLaw> From<Element<G>> for Affine<G> {
    fn from(element: Element<G>) -> Self {
        Self(codec::normalize::<G>(&element.0))
    }
}

impl<G: GroupLaw> From<Element<G>> for Mapped<G> {
    fn from(element: Element<G>) -> Self {
        Self(element.0)
    }
}
