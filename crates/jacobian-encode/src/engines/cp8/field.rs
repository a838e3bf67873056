//! F_p⁸ = F_p[w]/(w⁸ − 3), as a tower with v = w² and i = w⁴; and powers of its elements of norm 1.

use field_core::Fp2;
use field_core::internal::{Lanes, sparse_digits_vartime};
use field_core::unstable::pairings::{Additive, Quadratic, Tower};

pub use crate::suites::Cp8Base as Base;

pub type Fp4<L> = Quadratic<Fp2<L>>;
pub type Fp8<L> = Quadratic<Fp4<L>>;

/// n, after a zero byte. The groups have the order ℓ = n⁴ + 1, and p ≡ n modulo that.
pub const N: [u8; 9] = [0, 0xff, 0xc0, 0x00, 0x20, 0xff, 0xff, 0xff, 0xfc];

/// (a + bw)² = (1 + 2vb²) + ((a + b)² − 1 − vb² − b²)w, if a² − vb² = 1. See Stam and Lenstra,
/// <https://doi.org/10.1007/3-540-36400-5_24>.
#[inline(never)]
pub fn cyclotomic_square<L: Lanes<Scalar = Base>>(Fp8 { c0: a, c1: b }: &Fp8<L>) -> Fp8<L> {
    let b_squared = &b.square();
    let v_b_squared = &b_squared.times_generator();
    let mut a_squared = *v_b_squared;
    a_squared.c0.c0 = a_squared.c0.c0 + L::splat(field_core::ff::Field::ONE);
    Fp8 {
        c0: a_squared.plus(v_b_squared),
        c1: a.plus(b).square().minus_both(&a_squared, b_squared),
    }
}

/// x^k for an x of norm 1 and a public k > 0 in two's complement, by `COUNT` odd powers of x.
#[inline(never)]
pub fn power<L: Lanes<Scalar = Base>, const COUNT: usize>(x: &Fp8<L>, k: &[u8]) -> Fp8<L> {
    let (mut odd, square) = ([*x; COUNT], &cyclotomic_square(x));
    for j in 1..COUNT {
        odd[j] = odd[j - 1].product(square);
    }
    let entry = |digit: i32| &odd[digit.unsigned_abs() as usize / 2];
    let mut digits = sparse_digits_vartime(k, COUNT.ilog2() as usize + 2);
    let mut power = *entry(digits.find(|&digit| digit != 0).expect("k is not zero"));
    for digit in digits {
        power = cyclotomic_square(&power);
        match digit {
            0 => {}
            1.. => power = power.product(entry(digit)),
            _ => power = power.product(&entry(digit).conjugate()),
        }
    }
    power
}
