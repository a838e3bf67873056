//! The optimal ate pairing on BLS12-381 (Vercauteren, <https://eprint.iacr.org/2008/096>).

mod cyclotomic;
mod field;
mod lines;
mod miller;

use crate::suites::{
    Bls12381G1Affine, Bls12381G1Group, Bls12381G2Affine, Bls12381G2Group, Bls12381Scalar,
};
use cyclotomic::power_z;
use field::{Base, Fp6, Fp12};
use field_core::internal::{Cached, GroupParams, Lanes, Lattice};
use field_core::unstable::pairings::{Frobenius, Pair, Paired, PairingParams, Tower};
use field_core::{Bytes, Fp2, Gt, PairingEngine, subtle::Choice};

/// The pairing of the suites `bls12-381-g1` and `bls12-381-g2`. Its values equal those of `blst` and of
/// the crate `bls12_381`.
///
/// ```
/// use curve_encodings::group::{Curve, CurveAffine, Group};
/// use curve_encodings::suites::{Bls12381G1, Bls12381G2Affine, Bls12381G2Element};
/// use curve_encodings::{Dst, Suite, engines::Bls12381, pairing::Engine};
///
/// // A BLS signature, and its check.
/// let key = Bls12381G1::hash_to_scalar(b"a secret seed", &Dst::new(b"MYAPP-V01-KEYS")?);
/// let public_key = Bls12381G2Element::mul_by_generator(&key).to_affine();
/// let hash = Bls12381G1::hash(b"a message", &Dst::new(b"MYAPP-V01-MESSAGES")?);
/// let signature = (hash * key).to_affine();
/// assert_eq!(
///     Bls12381::pairing(&signature, &Bls12381G2Affine::generator()),
///     Bls12381::pairing(&hash.to_affine(), &public_key),
/// );
/// # Ok::<(), curve_encodings::HashError>(())
/// ```
pub type Bls12381 = PairingEngine<Bls12381Pairing>;

/// A value of [`Bls12381`], in F_p²\[w\]/(w⁶ − 1 − i). Its 576 bytes are those of `blst`'s
/// `to_bendian`: the coefficients of 1, w, …, w⁵, each with c₀ before c₁.
pub type Bls12381Gt = Gt<Bls12381Pairing>;

/// The parameters of [`Bls12381`].
#[derive(Clone, Copy, Debug)]
pub struct Bls12381Pairing;

impl PairingParams for Bls12381Pairing {
    type Base = Base;
    type Scalar = Bls12381Scalar;
    type First = Bls12381G1Group;
    type Second = Bls12381G2Group;
    type Half<L: Lanes<Scalar = Base>> = Fp6<L>;
    type Prepared = miller::Lines<Base>;
    type Repr = Bytes<576>;

    const NAME: &'static str = "Bls12381";
    const BYTE_ORDER: &'static [usize] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    /// ξ^((p − 1)/6).
    const GAMMA: Fp2<Base> = Fp2 {
        c0: Base::from_hex(
            "1904d3bf02bb0667c231beb4202c0d1f0fd603fd3cbd5f4f7b2443d784bab9c4f67ea53d63e7813d8d0775ed92235fb8",
        ),
        c1: Base::from_hex(
            "fc3e2b36c4e03288e9e902231f9fb854a14787b6c7b36fec0c8ec971f63c5f282d5ac14d6c7ec22cf78a126ddc4af3",
        ),
    };
    /// The endomorphism of G2 multiplies by p too.
    const LATTICE: Lattice<'static> = Bls12381G2Group::ENDOMORPHISM.expect("G2 has one").lattice;

    #[inline]
    fn generator_cache() -> &'static Cached<Fp12<Base>> {
        static GENERATOR: Cached<Fp12<Base>> = Cached::empty();
        &GENERATOR
    }

    fn miller_loop<L: Lanes<Scalar = Base>>(
        firsts: &[Bls12381G1Affine],
        seconds: &[Bls12381G2Affine],
    ) -> Fp12<L> {
        miller::in_lanes(firsts, seconds)
    }

    #[inline]
    fn prepare(second: &Bls12381G2Affine) -> Self::Prepared {
        miller::Lines::new(second)
    }

    #[inline]
    fn multi_miller_loop<'a>(
        count: usize,
        pair: &dyn Fn(usize) -> (&'a Bls12381G1Affine, &'a Self::Prepared),
    ) -> Fp12<Base> {
        miller::of_prepared(count, pair)
    }

    /// The power p² + 1, and then 3(p⁴ − p² + 1)/ℓ = (z − 1)²(z + p)(z² + p² − 1) + 3. That form is from
    /// Hayashida, Hayasaka and Teruya, <https://eprint.iacr.org/2020/875>. Other libraries have the
    /// same factor 3.
    fn finish_exponentiation<L: Lanes<Scalar = Base>>(
        x: &Fp12<L>,
        frobenius: &Frobenius<Base>,
    ) -> Fp12<L> {
        let x = &frobenius.apply_twice(x).product(x);
        let mut y = *x;
        for _ in 0..2 {
            y = power_z(&y).product(&y.conjugate());
        }
        y = power_z(&y).product(&frobenius.apply(&y));
        y = power_z(&power_z(&y)).product(&frobenius.apply_twice(&y).product(&y.conjugate()));
        y.product(&cyclotomic::square(x).product(x))
    }

    fn cyclotomic_square<L: Lanes<Scalar = Base>>(x: &Fp12<L>) -> Fp12<L> {
        cyclotomic::square(x)
    }

    /// x^(p⁴ − p² + 1) = 1 and x^p = x^z (Scott, <https://eprint.iacr.org/2021/1130>, section 5). The first
    /// also makes `power_z` right.
    #[inline]
    fn is_in_subgroup(x: &Fp12<Base>, frobenius: &Frobenius<Base>) -> Choice {
        let second = &frobenius.apply_twice(x);
        let is_cyclotomic = frobenius.apply_twice(second).product(x).equal_mask(second);
        is_cyclotomic & frobenius.apply(x).equal_mask(&power_z(x))
    }
}

impl Paired for Bls12381G1Group {
    type Pairing = Bls12381Pairing;
    type Partner = Bls12381G2Group;

    #[inline]
    fn in_order<'a>(
        own: &'a Bls12381G1Affine,
        partner: &'a Bls12381G2Affine,
    ) -> Pair<'a, Bls12381Pairing> {
        (own, partner)
    }
}

impl Paired for Bls12381G2Group {
    type Pairing = Bls12381Pairing;
    type Partner = Bls12381G1Group;

    #[inline]
    fn in_order<'a>(
        own: &'a Bls12381G2Affine,
        partner: &'a Bls12381G1Affine,
    ) -> Pair<'a, Bls12381Pairing> {
        (partner, own)
    }
}

#[cfg(all(feature = "bls12-381-g1", feature = "bls12-381-g2"))]
static _COMPILED: fn() = field_core::internal::compile_pairing::<Bls12381Pairing>;
