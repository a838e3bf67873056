//! The suite `quasi127`: the Jacobian of y² = x⁶ + x³ + 489 over 2^127 − 801, of order 3ℓ.

use crate::generated::quasi127::{A, B, FALLBACK_X, FALLBACK_Y, LATTICE};
use crate::genus2::{Class, Genus2Format, Genus2Model, Infinity, Sextic, SplitLadder};
use curve_encodings::{Quasiquadratic, UniformBytes, internal::CurveModel};
use field_core::ff::{Field, PrimeField};
use field_core::fields::{P127, Quasi127Scalar};
use field_core::internal::{
    Factor, Form, GroupLaw, Lanes, Law, from_expansion_completely, hashed_generator, horner, limbs,
    opaque, ternary_digits,
};
use field_core::{Bytes, Fp2, Sha256, Suite, group_items, group_types, suite_items, suite_type};

/// 489 is no square, so x₀ = 0 serves, and f̃ = 489x⁶ + x³ + 1.
const MODEL: Genus2Model<P127> = {
    let (zero, one) = (Factor::Small(0), Factor::Small(1));
    let sextic = Sextic([one, zero, zero, one, zero, zero, Factor::Large(B)]);
    Genus2Model { sextic, x0: P127::ZERO, infinity: Infinity::Split(P127::ONE), odd_order: true }
};

group_types! {
    /// The prime-order subgroup of the Jacobian of [`Quasi127`].
    ///
    /// An element is 32 bytes: two coefficients of u, and a bit beside each that fixes v. The
    /// identity is 32 zeros.
    Quasi127Group, Quasi127Element, Quasi127Affine
}

/// k₁ and k₂ with k ≡ k₁ + k₂λ for the eigenvalue λ of the endomorphism: what is
/// left of (k, 0) beside the nearest point of the lattice.
fn split(integer: &[u8]) -> [i128; 2] {
    let k: [u64; 4] = limbs::from_bytes(integer);
    let join = |low: u64, high: u64| i128::from(high) << 64 | i128::from(low);
    LATTICE.iter().fold([join(k[0], k[1]), 0], |rest, (multiplier, vector)| {
        let mut product = [0; 8];
        limbs::multiply(&mut product, &k, multiplier);
        let share = join(product[5], product[6]).wrapping_add((product[4] >> 63).into());
        [0, 1].map(|i| rest[i].wrapping_sub(share.wrapping_mul(vector[i])))
    })
}

impl GroupLaw for Quasi127Group {
    group_items! {
        Quasi127Group,
        model: Genus2Model<P127> = MODEL,
        generator: hashed_generator::<Quasi127>(),
        ladder: SplitLadder<P127> = SplitLadder::new(B).expect("p ≡ 11 mod 12, and 489 is no square"),
    }
    type Scalar = Quasi127Scalar;
    type Format = Genus2Format<false>;
    type Repr = [u8; 32];
    const COFACTOR: &'static [u8] = &[3];

    fn enter<L: Lanes<Scalar = P127>>(&class: &[L; 6]) -> [Fp2<L>; 3] {
        Self::ladder().down(&class.into())
    }

    fn leave<L: Lanes<Scalar = P127>>(point: &[Fp2<L>; 3]) -> [L; 6] {
        Self::ladder().up(&MODEL.sextic, point).to_array()
    }

    /// The way down and up doubles.
    fn ladder_integer(k: &Quasi127Scalar) -> [u8; 32] {
        (*k * Quasi127Scalar::TWO_INV).to_repr()
    }

    /// The halves in base 27 = ψ⁶ take turns, so that they share one table.
    fn climb<L: Lanes<Scalar = P127>>(point: &[Fp2<L>; 3], integer: &[u8]) -> [Fp2<L>; 3] {
        let halves = split(integer).map(|half| {
            let sign = i128::from(opaque((half >> 127) as u64) as i64);
            let digits = ternary_digits::<27>(&(half ^ sign).wrapping_sub(sign).to_be_bytes());
            digits.map(|(negative, size)| (negative ^ sign as u8 & 1, size))
        });
        let ladder = Self::ladder();
        let shift = |sum: &_, index: usize| ladder.endomorphism(sum, 2 * (index % 2));
        horner::<_, L, 13>(&ladder, point, 54, |index| halves[index % 2][index / 2], shift)
    }

    fn clear_cofactor<L: Lanes<Scalar = P127>>(class: &[L; 6]) -> [L; 6] {
        MODEL.add(&MODEL.double(class), class)
    }

    fn subgroup_mask<L: Lanes<Scalar = P127>>(&class: &[L; 6]) -> L::Mask {
        Self::ladder().triple_mask(&class.into())
    }
}

suite_type! {
    /// `quasi127`: the Jacobian of y² = x⁶ + x³ + 489 over 2^127 − 801, by SHA-256, with cofactor 3.
    Quasi127
}

impl Quasi127 {
    /// The curve and its map.
    pub const CURVE: Quasiquadratic<P127> =
        Quasiquadratic::from_tables(3, A, B, [FALLBACK_X, FALLBACK_Y]);
}

impl Suite for Quasi127 {
    suite_items!("quasi127", Quasi127Group, genus: 2, Sha256, security: 128);

    fn map_and_add<L: Lanes<Scalar = P127>>(inputs: &[L]) -> [L; 6] {
        MODEL.sum_of_maps(&Self::CURVE, inputs)
    }

    fn hash_lanes<L: Lanes<Scalar = P127>>(inputs: &[L]) -> ([L; 6], Option<L::Mask>) {
        let sum = if inputs.len() == 4 {
            MODEL.sextic.sum_of_four(MODEL.points(&Self::CURVE, inputs))
        } else {
            let ([first, second], z) = Sextic::images(MODEL.points(&Self::CURVE, inputs));
            Class::line(first, second, z)
        };
        // A failed step leaves d = 0, and d only gains factors.
        let triple = MODEL.sextic.triple(&sum);
        (triple.to_array(), Some(triple.d.zero_mask()))
    }
}

impl UniformBytes for Quasi127 {
    type Uniform = Bytes<128>;

    fn from_uniform_bytes(bytes: &Bytes<128>) -> Self::Output {
        Form::from_raw(from_expansion_completely::<Self>(bytes.as_ref()))
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<128>, crate::CurveError> {
        use curve_encodings::internal::{disguise, random_below};
        use field_core::group::Curve;
        let third = (*element * Quasi127Scalar::from(3).inverse()).to_affine().coordinates();
        let mut sample = || {
            let hasher = crate::JacobianHasher::new(Self::CURVE)?;
            // Any of the three classes whose triple is the element: (1, 0, n) is (n − 1)(∞₊ − ∞₋).
            let torsion =
                hasher.jacobian().divisor(&[P127::ONE], &[], Some(random_below(3, rng)))?;
            hasher.sample_inputs_vartime(
                &hasher.jacobian().add_vartime(&third.into(), &torsion)?,
                rng,
            )
        };
        // The curve and the divisors are valid, so only the search can fail.
        let inputs = sample().map_err(|_| crate::CurveError::NoInputsFound)?;
        disguise(&inputs, rng)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    use field_core::group::GroupEncoding;
    use field_core::{FiniteField, Mapped};
    use rand::{SeedableRng, rngs::StdRng};

    #[test]
    fn the_fixed_model_is_the_one_that_would_be_computed() {
        assert_eq!(
            Genus2Model::of(&Quasi127::CURVE),
            Some(Genus2Model { odd_order: false, ..MODEL })
        );
    }

    /// The halves are largest where a share of k is about to round the other way.
    #[test]
    fn the_split_is_right_at_its_edges() {
        let scalar = |n: i128| {
            Quasi127Scalar::from_u128(n.unsigned_abs())
                * if n < 0 { -Quasi127Scalar::ONE } else { Field::ONE }
        };
        let [(_, u), (_, v)] = LATTICE;
        let eigenvalue = -scalar(u[0]) * scalar(u[1]).inverse();
        assert_eq!(eigenvalue.square(), 3.into());
        let signs = [-1, 0, 1]
            .into_iter()
            .flat_map(|s| [-1, 0, 1].map(|t| [0, 1].map(|i| s * u[i] / 2 + t * v[i] / 2)));
        let edges = signs
            .flat_map(|[a, b]| (-2..=2).map(move |step| scalar(a + step) + scalar(b) * eigenvalue));
        let (mut rng, element) =
            (StdRng::seed_from_u64(1), Quasi127Element::from_raw(Quasi127Group::generator()));
        for (i, k) in edges
            .chain([eigenvalue, -eigenvalue])
            .chain((0..5000).map(|_| Field::random(&mut rng)))
            .enumerate()
        {
            let [k1, k2] = split(&k.to_repr()).map(scalar);
            assert_eq!(k1 + k2 * eigenvalue, k);
            for k in [k, k.double()].into_iter().filter(|_| i < 50) {
                assert_eq!(Mapped::from(element * k), Mapped::from(element) * k);
            }
        }
    }

    /// Classes too rare to be met by chance: Δ = 0, and two points with the same y² (A or B is 0).
    #[test]
    fn the_rare_shapes_of_v_survive_compression() {
        let lift = |x: P127| {
            Some([x, (B * x.cube().square() + x.cube() + P127::ONE).sqrt().into_option()?])
        };
        for [x, y] in (1..20).map(P127::from).filter_map(lift) {
            let partner = (-B.inverse() - x.cube()).nth_root(3).unwrap();
            let slope = (B * x.cube().times(6) + P127::from(3)) * x.square() * y.double().inverse();
            let doubled = Class {
                u: [x.square(), -x.double()],
                v: [y - slope * x, slope],
                z: P127::ONE,
                d: P127::ONE,
            };
            let [level, opposite] =
                [y, -y].map(|other| Class::line([x, y], [partner, other], P127::ONE));
            for class in
                [doubled, level, opposite].into_iter().flat_map(|class| [class, class.negate()])
            {
                let class = Mapped::<Quasi127Group>::from_raw(class.to_array());
                assert_eq!(Mapped::from_bytes(&class.to_bytes()).unwrap(), class);
            }
        }
    }
}
