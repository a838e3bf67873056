//! The twisted ate pairing (Hess, Smart and Vercauteren, <https://eprint.iacr.org/2006/110>) on the
//! genus-2 curve CP8-544.

mod field;
mod miller;
mod points;

use crate::suites::{CP8_G2_MODEL, Cp8G1Affine, Cp8G1Group, Cp8G2Affine, Cp8G2Group, Cp8Scalar};
use field::{Base, Fp4, Fp8, N, power};
use field_core::internal::{Cached, Lanes, Lattice};
use field_core::unstable::pairings::{Frobenius, Pair, Paired, PairingParams, Tower};
use field_core::{Bytes, Fp2, Gt, PairingEngine, ff::Field, subtle::Choice};
use points::Points;

/// The pairing of the suites `cp8-g1` and `cp8-g2`, which are Jacobians of genus 2.
///
/// The curve is Arenas's CP8-544 (<https://doi.org/10.5281/zenodo.11172005>). It has the embedding
/// degree 8, and aims at 128 bits of security. **It has had little review.**
///
/// ```
/// use jacobian_encode::suites::{Cp8G1, Cp8G2};
/// use jacobian_encode::{Dst, Suite, engines::Cp8, group::Curve, pairing::Engine};
///
/// let dst = Dst::new(b"MYAPP-V01-CS01")?;
/// let (a, b) = (Cp8G1::hash(b"alice", &dst), Cp8G2::hash(b"bob", &dst).to_affine());
/// let k = Cp8G1::hash_to_scalar(b"a secret seed", &Dst::new(b"MYAPP-V01-KEYS")?);
/// assert_eq!(Cp8::pairing(&(a * k).to_affine(), &b), Cp8::pairing(&a.to_affine(), &b) * k);
/// # Ok::<(), jacobian_encode::HashError>(())
/// ```
pub type Cp8 = PairingEngine<Cp8Pairing>;

/// A value of [`Cp8`], in F_p\[w\]/(w⁸ − 3). Its 544 bytes are the coefficients of 1, w, …, w⁷.
pub type Cp8Gt = Gt<Cp8Pairing>;

/// The parameters of [`Cp8`].
#[derive(Clone, Copy, Debug)]
pub struct Cp8Pairing;

/// h = (p − n)/ℓ.
const H: [u8; 36] = [
    0x63, 0xd9, 0x31, 0xde, 0xfc, 0xd5, 0x11, 0x57, 0x7c, 0x4a, 0x48, 0x38, 0x0c, 0xa9, 0xac, 0xe9,
    0xaa, 0xdc, 0x5b, 0xb3, 0x57, 0x14, 0x8e, 0x70, 0x0b, 0xb1, 0x02, 0xca, 0x87, 0xce, 0x82, 0x5d,
    0xa1, 0x54, 0x9d, 0xdd,
];

impl PairingParams for Cp8Pairing {
    type Base = Base;
    type Scalar = Cp8Scalar;
    type First = Cp8G1Group;
    type Second = Cp8G2Group;
    type Half<L: Lanes<Scalar = Base>> = Fp4<L>;
    type Prepared = Points<Base>;
    type Repr = Bytes<544>;

    const NAME: &'static str = "Cp8";
    const BYTE_ORDER: &'static [usize] = &[0, 2, 4, 6, 1, 3, 5, 7];
    /// 3^((p − 1)/8).
    const GAMMA: Fp2<Base> = Fp2 {
        c0: Base::from_hex(
            "320925b520a511b9ad7da9f9308c06bfc0d8df660597878227d76122fec09e271f816fc7b037370cdfe736f21e91a45d2caa06931bcb88026cd8748f62184b55d2ee82cc",
        ),
        c1: Base::ZERO,
    };
    /// The automorphism of the second group multiplies by n too.
    const LATTICE: Lattice<'static> = CP8_G2_MODEL.shortcut.lattice;

    #[inline]
    fn generator_cache() -> &'static Cached<Fp8<Base>> {
        static GENERATOR: Cached<Fp8<Base>> = Cached::empty();
        &GENERATOR
    }

    fn miller_loop<L: Lanes<Scalar = Base>>(
        firsts: &[Cp8G1Affine],
        seconds: &[Cp8G2Affine],
    ) -> Fp8<L> {
        miller::miller_loop(firsts, &Points::gather(seconds))
    }

    #[inline]
    fn prepare(second: &Cp8G2Affine) -> Points<Base> {
        Points::new(second)
    }

    /// The loop follows the first argument, so the pairs share only their final exponentiation.
    #[inline]
    fn multi_miller_loop<'a>(
        count: usize,
        pair: &dyn Fn(usize) -> (&'a Cp8G1Affine, &'a Points<Base>),
    ) -> Fp8<Base> {
        let values =
            (0..count).map(pair).map(|(&first, points)| miller::miller_loop(&[first], points));
        values.fold(Fp8::one(), |product, value| product.product(&value))
    }

    /// The power (p⁴ + 1)/ℓ = h(p + n)(p² + n²) + 1. Guillevic, Masson and Thomé split it so on their
    /// elliptic curves of this degree (<https://eprint.iacr.org/2019/431>).
    fn finish_exponentiation<L: Lanes<Scalar = Base>>(
        x: &Fp8<L>,
        frobenius: &Frobenius<Base>,
    ) -> Fp8<L> {
        let power_n = |y: &Fp8<L>| power::<L, 1>(y, &N);
        let mut y = power::<L, 4>(x, &H);
        y = frobenius.apply(&y).product(&power_n(&y));
        y = frobenius.apply_twice(&y).product(&power_n(&power_n(&y)));
        y.product(x)
    }

    fn cyclotomic_square<L: Lanes<Scalar = Base>>(x: &Fp8<L>) -> Fp8<L> {
        field::cyclotomic_square(x)
    }

    /// x^p = x^n. Then x^(n⁴ + 1) = x^(p⁴ + 1), which is the norm.
    #[inline]
    fn is_in_subgroup(x: &Fp8<Base>, frobenius: &Frobenius<Base>) -> Choice {
        frobenius.apply(x).equal_mask(&power::<Base, 1>(x, &N))
    }
}

impl Paired for Cp8G1Group {
    type Pairing = Cp8Pairing;
    type Partner = Cp8G2Group;

    #[inline]
    fn in_order<'a>(own: &'a Cp8G1Affine, partner: &'a Cp8G2Affine) -> Pair<'a, Cp8Pairing> {
        (own, partner)
    }
}

impl Paired for Cp8G2Group {
    type Pairing = Cp8Pairing;
    type Partner = Cp8G1Group;

    #[inline]
    fn in_order<'a>(own: &'a Cp8G2Affine, partner: &'a Cp8G1Affine) -> Pair<'a, Cp8Pairing> {
        (partner, own)
    }
}

#[cfg(all(feature = "cp8-g1", feature = "cp8-g2"))]
static _COMPILED: fn() = field_core::internal::compile_pairing::<Cp8Pairing>;
