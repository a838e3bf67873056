//! Hashing to the Jacobian of any genus-2 curve with a map, in constant time.

use super::{class::Class, divisor::Genus2Divisor, model::Genus2Model, model::sextic_of};
use crate::error::{JacobianError, require};
use curve_encodings::internal::{Cofactor, CurveModel, HashedInputs};
use curve_encodings::{CurveError, Dst, Encoding, Expander, FiniteField, Point};
use field_core::internal::{
    HashToGroup, Law, Model, Variant, declassify, hash_message, uniform_len,
};
use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
#[cfg(feature = "alloc")]
use {
    alloc::vec::Vec,
    curve_encodings::internal::{FinishHashes, hash_group_batch},
    field_core::internal::{Lanes, MAX_WIDTH, scatter},
};

/// An element of a [`Genus2Group`], in projective coordinates.
#[derive(Clone, Copy, Debug)]
pub struct Genus2Class<F> {
    coordinates: [F; 6],
    /// The coefficients of f. Over a small field, two curves often share coordinates.
    curve: [F; 7],
}

impl<F: FiniteField> Genus2Class<F> {
    /// Whether this is the zero class.
    pub fn is_identity(&self) -> Choice {
        Class::from(self.coordinates).is_identity()
    }

    fn is_on(&self, curve: &[F; 7]) -> Choice {
        if self.curve[0].same_field(&curve[0]) { self.curve.ct_eq(curve) } else { Choice::from(0) }
    }
}

/// Classes of different curves are unequal.
impl<F: FiniteField> ConstantTimeEq for Genus2Class<F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        if !self.curve[0].same_field(&other.curve[0]) {
            return Choice::from(0);
        }
        self.is_on(&other.curve) & Class::from(self.coordinates).equals(&other.coordinates.into())
    }
}

impl<F: FiniteField> ConditionallySelectable for Genus2Class<F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self {
            coordinates: F::select_all(choice, set.coordinates, clear.coordinates),
            curve: F::select_all(choice, set.curve, clear.curve),
        }
    }
}

impl<F: FiniteField> PartialEq for Genus2Class<F> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<F: FiniteField> Eq for Genus2Class<F> {}

/// Leaves the zero class.
#[cfg(feature = "zeroize")]
impl<F: field_core::zeroize::Zeroize> field_core::zeroize::Zeroize for Genus2Class<F> {
    fn zeroize(&mut self) {
        self.coordinates.iter_mut().for_each(F::zeroize);
    }
}

/// The Jacobian of a genus-2 curve in odd characteristic, as a group to hash to.
///
/// Its order is not known here, so it is no `group::Group`: integers are big-endian bytes. All is
/// constant time, and only a batch allocates.
///
/// ```
/// use jacobian_encode::{Dst, Genus2Group, Genus2Type1, fields::P127};
///
/// let group = Genus2Group::new(Genus2Type1::new(P127::from(2), P127::from(3))?)?;
/// let class = group.hash(b"alice@example.com", &Dst::new(b"MYAPP-V01-CS01-USERS")?);
/// assert_eq!(group.to_divisor(&class)?.u()[2], P127::from(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Genus2Group<E: Encoding> {
    curve: E,
    f: [E::Field; 7],
    model: Genus2Model<E::Field>,
    expander: Expander,
    cofactor: Cofactor,
}

impl<F: FiniteField, E: Encoding<Field = F>> Genus2Group<E> {
    /// The whole Jacobian of `curve`.
    ///
    /// # Errors
    /// If the genus is not 2, the field is binary, or f takes only square values, which needs a
    /// field of under 30 elements. `JacobianGroup` serves those curves.
    pub fn new(curve: E) -> Result<Self, JacobianError> {
        require(curve.genus() == 2, CurveError::WrongGenus { genus: curve.genus() })?;
        let zero = curve.coefficient(0).zero_like();
        require(!F::BINARY, CurveError::NeedsOddField)?;
        let model = Genus2Model::<F>::of(&curve)
            .ok_or(JacobianError::UnsupportedCurve("f takes only square values"))?;
        let (f, expander) = (sextic_of(&curve).unwrap_or([zero; 7]), Expander::default());
        Self { curve, f, model, expander, cofactor: Cofactor::ONE }.with_expander(expander)
    }

    /// Makes both hashes use another hash function or security level than SHA-256 at 128.
    ///
    /// # Errors
    /// If four field elements need more than one expansion gives.
    pub fn with_expander(self, expander: Expander) -> Result<Self, JacobianError> {
        uniform_len(&self, &expander, Variant::Uniform)?;
        Ok(Self { expander, ..self })
    }

    /// Makes [`hash`](Self::hash) and [`encode`](Self::encode) multiply by a big-endian integer.
    ///
    /// # Errors
    /// If it is zero, or longer than 513 bytes.
    pub fn with_cofactor(self, cofactor: &[u8]) -> Result<Self, JacobianError> {
        Ok(Self { cofactor: Cofactor::new(cofactor)?, ..self })
    }

    /// The curve and its map.
    pub fn curve(&self) -> &E {
        &self.curve
    }

    /// The sum of four mapped points, times the cofactor. It is close to uniform if the map's
    /// character sums are small. The repository's `docs/derivations/uniformity.md` derives that for
    /// some families, and assumes it for the others.
    pub fn hash(&self, message: &[u8], dst: &Dst) -> Genus2Class<F> {
        self.hash_as(Variant::Uniform, message, dst)
    }

    /// [`hash`](Self::hash) of each message, on the CPU's vector unit where the field allows.
    #[cfg(feature = "alloc")]
    pub fn hash_batch(&self, messages: &[impl AsRef<[u8]>], dst: &Dst) -> Vec<Genus2Class<F>> {
        hash_group_batch((self, &self.curve, &self.expander), messages, dst)
    }

    /// The sum of two mapped points times the cofactor. **Its output is not uniform.**
    pub fn encode(&self, message: &[u8], dst: &Dst) -> Genus2Class<F> {
        self.hash_as(Variant::Nonuniform, message, dst)
    }

    /// The sum of the points of two inputs: the paper's first strategy.
    pub fn map(&self, inputs: [F; 2]) -> Genus2Class<F> {
        let mut points = inputs.map(|t| Point::from_affine(t, t));
        self.curve.map_batch(&inputs, &mut points);
        self.wrap(self.model.sum_of_points(&points.map(|point| point.projective())))
    }

    /// The zero class.
    pub fn identity(&self) -> Genus2Class<F> {
        self.wrap(self.model.identity())
    }

    /// The class of the reduced Mumford divisor (u, v), with the weight `n` of ∞₊ if the curve's degree
    /// is even. It takes what [`Genus2Divisor`] and `Divisor` give, and reveals only whether that is valid.
    ///
    /// # Errors
    /// Unless u is monic, deg v < deg u ≤ 2, u divides v² − f, and n fits the curve.
    pub fn class(
        &self,
        u: &[F],
        v: &[F],
        n: Option<usize>,
    ) -> Result<Genus2Class<F>, JacobianError> {
        let divisor = Genus2Divisor::new(&self.f[0], u, v, n)?;
        require(n.is_some() == (self.f[6] != self.f[6].zero_like()), JacobianError::InvalidWeight)?;
        let class = self.model.class(&divisor);
        require(declassify(self.model.sextic.contains(&class)), JacobianError::NotOnJacobian)?;
        require(
            declassify(self.model.coordinates(&class.to_array()).ct_eq(&divisor)),
            JacobianError::InvalidWeight,
        )?;
        Ok(self.wrap(class.to_array()))
    }

    /// [`class`](Self::class) of a divisor: the inverse of [`to_divisor`](Self::to_divisor).
    ///
    /// # Errors
    /// If it is not on this Jacobian.
    pub fn from_divisor(
        &self,
        divisor: &Genus2Divisor<F>,
    ) -> Result<Genus2Class<F>, JacobianError> {
        self.class(&divisor.u(), &divisor.v(), divisor.n())
    }

    /// a + b.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn add(
        &self,
        a: &Genus2Class<F>,
        b: &Genus2Class<F>,
    ) -> Result<Genus2Class<F>, JacobianError> {
        Ok(self.wrap(self.model.add(self.check(a)?, self.check(b)?)))
    }

    /// −a.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn negate(&self, a: &Genus2Class<F>) -> Result<Genus2Class<F>, JacobianError> {
        Ok(self.wrap(self.model.negate(self.check(a)?)))
    }

    /// a times a big-endian integer, in a time that depends only on the integer's length.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn multiply(
        &self,
        a: &Genus2Class<F>,
        integer: &[u8],
    ) -> Result<Genus2Class<F>, JacobianError> {
        let k = &field_core::internal::Integers::shared(integer);
        Ok(self.wrap(self.model.sextic.multiply(self.check(a)?, k, 8 * integer.len())))
    }

    /// The reduced Mumford divisor of a class.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn to_divisor(&self, a: &Genus2Class<F>) -> Result<Genus2Divisor<F>, JacobianError> {
        let class = self.check(a)?;
        Ok(self.model.coordinates(&self.model.to_affine(class)))
    }

    fn wrap(&self, coordinates: [F; 6]) -> Genus2Class<F> {
        Genus2Class { coordinates, curve: self.f }
    }

    /// Reveals only whether the class is of this curve.
    fn check<'a>(&self, a: &'a Genus2Class<F>) -> Result<&'a [F; 6], JacobianError> {
        require(declassify(a.is_on(&self.f)), JacobianError::NotOnJacobian).map(|()| &a.coordinates)
    }

    fn hash_as(&self, variant: Variant, message: &[u8], dst: &Dst) -> Genus2Class<F> {
        let class = hash_message(self, &self.expander, variant, (message, dst));
        self.wrap(class.expect("the expander was checked"))
    }
}

impl<F: FiniteField, E: Encoding<Field = F>> HashToGroup<F> for Genus2Group<E> {
    type Inputs = [F; 4];
    type Point = [F; 6];

    fn genus(&self) -> usize {
        2
    }

    fn blank_inputs(&self) -> [F; 4] {
        [self.f[0]; 4]
    }

    fn map_and_add(&self, inputs: &[F]) -> [F; 6] {
        let mut points = [Point::from_affine(inputs[0], inputs[0]); 4];
        self.curve.map_hashed(HashedInputs::assume(inputs), &mut points[..inputs.len()]);
        self.model.sum_of_points(&points.map(|point| point.projective())[..inputs.len()])
    }

    fn clear_cofactor(&self, sum: [F; 6]) -> [F; 6] {
        self.model.sextic.multiply_public(&sum, self.cofactor.bytes())
    }
}

#[cfg(feature = "alloc")]
impl<F: FiniteField, E: Encoding<Field = F>> FinishHashes<F> for Genus2Group<E> {
    type Element = Genus2Class<F>;

    fn finish<L: Lanes<Scalar = F>>(
        &self,
        points: &[[L; 3]],
        count: usize,
        elements: &mut Vec<Genus2Class<F>>,
    ) {
        let (sum, lanes) =
            (self.model.sum_of_points(points), &mut [self.model.identity(); MAX_WIDTH][..count]);
        scatter::<L, _, _>(&self.model.sextic.multiply_public(&sum, self.cofactor.bytes()), lanes);
        elements.extend(lanes.iter().map(|&coordinates| self.wrap(coordinates)));
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::*;
    use crate::{DeMoivre, Divisor, Genus2Type2, Jacobian, Quasiquadratic, fields::F47};
    use core::array::from_fn;
    use field_core::internal::Compare;
    use rand::{RngExt, SeedableRng, rngs::StdRng};

    /// Over F_47 the fast formulas fail often. They must say so then, and be right otherwise.
    fn check_fast_formulas(curve: impl Encoding<Field = F47>) {
        let jacobian = Jacobian::of(&curve).unwrap();
        let group = Genus2Group::new(curve).unwrap();
        let divisor = |class: Class<F47>| {
            Divisor::from(group.to_divisor(&group.wrap(class.to_array())).unwrap())
        };
        let (mut rng, mut failures) = (StdRng::seed_from_u64(1), [0; 2]);
        for _ in 0..4000 {
            let inputs: [F47; 4] = from_fn(|_| rng.random_range(0..47).into());
            let points = inputs
                .map(|t| group.curve.map(t).projective())
                .map(|[x, y, _]| [x - group.model.sextic.x0, y]);
            let expected =
                jacobian.sum_points_vartime(&inputs.map(|t| group.curve.map(t))).unwrap();
            assert_eq!(divisor(group.model.sextic.try_sum_of_four(&points)), expected);

            let sum = group.model.sextic.sum_of_four(points);
            let triple = group.model.sextic.quick_triple(&sum);
            failures[0] += usize::from(sum.d.zero_mask().unwrap_u8());
            failures[1] += usize::from(triple.d.zero_mask().unwrap_u8());
            let triple =
                group.model.sextic.try_triple(&group.model.sextic.try_sum_of_four(&points));
            assert_eq!(divisor(triple), jacobian.multiply_vartime(&expected, &[3]).unwrap());
        }
        assert!(
            500 < failures[0] && failures[0] < failures[1] && failures[1] < 3500,
            "{failures:?}"
        );
    }

    #[test]
    fn the_fast_formulas_are_right_or_report_failure() {
        let n = F47::from;
        check_fast_formulas(Quasiquadratic::new(3, n(1), n(20)).unwrap());
        check_fast_formulas(DeMoivre::new(5, n(1), n(41)).unwrap());
        check_fast_formulas(Genus2Type2::new(-n(3), n(13), n(6), n(31), n(1)).unwrap());
    }
}
