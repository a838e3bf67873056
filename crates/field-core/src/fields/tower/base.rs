//! F_p², as the lowest field of a tower.

use super::traits::{Additive, Tower};
use crate::arithmetic::lanes::{Lanes, Packed};
use crate::arithmetic::{factor::Factor, unreduced::LazyReduction, wide::Wide};
use crate::fields::quadratic::{Fp2, QuadraticBase};

/// A part of an element of F_p²: lanes of F_p, or a wide value of them.
pub trait Part: Copy + Send + Sync {
    type Lanes: Lanes<Scalar: QuadraticBase>;

    fn sum(a: &Self, b: &Self) -> Self;
    fn difference(a: &Self, b: &Self) -> Self;
}

impl<L: Lanes<Scalar: QuadraticBase>> Part for L {
    type Lanes = L;

    #[inline(always)]
    fn sum(a: &L, b: &L) -> L {
        *a + *b
    }
    #[inline(always)]
    fn difference(a: &L, b: &L) -> L {
        *a - *b
    }
}

impl<L: Lanes<Scalar: QuadraticBase>> Part for Wide<L> {
    type Lanes = L;

    #[inline(always)]
    fn sum(a: &Self, b: &Self) -> Self {
        L::wide_sum(a, b)
    }
    #[inline(always)]
    fn difference(a: &Self, b: &Self) -> Self {
        L::wide_difference(a, b)
    }
}

/// Whether i² is 3 and ξ = i. The only other case that compiles is i² = −1 and ξ = 1 + i.
const fn i_squared_is_3<T: Part>() -> bool {
    match &<<T::Lanes as Packed>::Scalar as QuadraticBase>::I_SQUARED {
        None => false,
        Some(Factor::Small(3)) => true,
        Some(_) => panic!("a tower needs i² = −1 or i² = 3"),
    }
}

#[inline(always)]
fn triple<T: Part>(x: &T) -> T {
    T::sum(&T::sum(x, x), x)
}

/// ξx.
#[inline(always)]
fn times_xi<T: Part>(Fp2 { c0, c1 }: &Fp2<T>) -> Fp2<T> {
    if const { i_squared_is_3::<T>() } {
        Fp2 { c0: triple(c1), c1: *c0 }
    } else {
        Fp2 { c0: T::difference(c0, c1), c1: T::sum(c0, c1) }
    }
}

#[inline(always)]
fn sum<T: Part>(a: &Fp2<T>, b: &Fp2<T>) -> Fp2<T> {
    Fp2 { c0: T::sum(&a.c0, &b.c0), c1: T::sum(&a.c1, &b.c1) }
}

#[inline(always)]
fn difference<T: Part>(a: &Fp2<T>, b: &Fp2<T>) -> Fp2<T> {
    Fp2 { c0: T::difference(&a.c0, &b.c0), c1: T::difference(&a.c1, &b.c1) }
}

/// The body of a method, as one function that may use the lanes' instructions.
macro_rules! fused {
    ($lanes:ty, $formula:expr) => {
        <$lanes>::fuse(
            (),
            (),
            #[inline(always)]
            move |(), ()| $formula,
        )
    };
}

impl<T: Part> Additive for Fp2<T> {
    #[inline(never)]
    fn plus(&self, a: &Self) -> Self {
        fused!(T::Lanes, sum(self, a))
    }
    #[inline(never)]
    fn minus(&self, a: &Self) -> Self {
        fused!(T::Lanes, difference(self, a))
    }
    #[inline(never)]
    fn minus_both(&self, a: &Self, b: &Self) -> Self {
        let part = |x, a, b| T::difference(&T::difference(x, a), b);
        fused!(
            T::Lanes,
            Self { c0: part(&self.c0, &a.c0, &b.c0), c1: part(&self.c1, &a.c1, &b.c1) }
        )
    }
    #[inline(never)]
    fn times_generator(&self) -> Self {
        fused!(T::Lanes, times_xi(self))
    }
    #[inline(never)]
    fn plus_times_generator(&self, a: &Self) -> Self {
        fused!(T::Lanes, sum(self, &times_xi(a)))
    }
}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> Tower for Fp2<L> {
    type Base = F;
    type Lanes = L;
    type Wide = Fp2<Wide<L>>;
    const DEGREE: usize = 1;

    #[inline]
    fn from_coefficients(coefficient: &mut impl FnMut(usize) -> Self) -> Self {
        coefficient(0)
    }
    #[inline]
    fn coefficient(&self, _power: usize) -> &Self {
        self
    }
    #[inline]
    fn coefficient_mut(&mut self, _power: usize) -> &mut Self {
        self
    }

    /// (a₀b₀ + i²a₁b₁) + (a₀b₁ + a₁b₀)i.
    #[inline(never)]
    fn wide_product(&self, b: &Self) -> Fp2<Wide<L>> {
        fused!(L, {
            let (low, high) = (L::wide_product(&self.c0, &b.c0), L::wide_product(&self.c1, &b.c1));
            Fp2 {
                c1: L::wide_cross_term([&self.c0, &self.c1], [&b.c0, &b.c1], [&low, &high]),
                c0: match const { i_squared_is_3::<L>() } {
                    true => L::wide_sum(&low, &triple(&high)),
                    false => L::wide_difference(&low, &high),
                },
            }
        })
    }

    /// (a₀ + a₁)(a₀ + i²a₁) − (1 + i²)a₀a₁ + 2a₀a₁i.
    #[inline(never)]
    fn wide_square(&self) -> Fp2<Wide<L>> {
        fused!(L, {
            let Self { c0: a0, c1: a1 } = self;
            let (sum, c1) = (L::unreduced_sum(a0, a1), L::unreduced_sum(a0, a0).wide_times(a1));
            let c0 = match const { i_squared_is_3::<L>() } {
                true => {
                    L::wide_difference(&sum.wide_times(&(*a0 + triple(a1))), &L::wide_sum(&c1, &c1))
                }
                false => sum.wide_times_difference(&L::unreduced_difference(a0, a1)),
            };
            Fp2 { c0, c1 }
        })
    }

    #[inline(never)]
    fn reduce(wide: &Fp2<Wide<L>>) -> Self {
        fused!(L, Self { c0: L::reduce_wide(&wide.c0), c1: L::reduce_wide(&wide.c1) })
    }

    #[inline(never)]
    fn inverted(&self) -> Self {
        self.inverse()
    }
}
