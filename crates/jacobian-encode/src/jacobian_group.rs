//! Hashing to the Jacobian of any curve with a map, in constant time.

use crate::any_genus::{Class, LaneCurve};
use crate::error::{JacobianError, require};
use crate::jacobian::{Divisor, Jacobian, check_number_of_points};
use alloc::{vec, vec::Vec};
use curve_encodings::internal::{Cofactor, FinishHashes, hash_group_batch};
use curve_encodings::{Dst, Encoding, Expander, FieldError, FiniteField, Point};
use field_core::internal::{HashToGroup, HashedInputs, Lanes, Variant, hash_message, uniform_len};
use field_core::subtle::{Choice, ConstantTimeEq};

/// An element of a [`JacobianGroup`], in projective coordinates. Its size depends only on the curve.
#[derive(Clone, Debug)]
pub struct JacobianClass<F> {
    class: Class<F>,
    /// f and h. Over a small field, two curves often share coordinates.
    curve: [Vec<F>; 2],
}

impl<F: FiniteField> JacobianClass<F> {
    /// Whether this is the zero class.
    pub fn is_identity(&self) -> Choice {
        self.class.identity_mask()
    }

    fn is_on(&self, [f, h]: [&[F]; 2]) -> bool {
        self.curve[0][0].same_field(&f[0]) && self.curve == [f, h]
    }
}

/// Classes of different curves are unequal.
impl<F: FiniteField> ConstantTimeEq for JacobianClass<F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        let [f, h] = &other.curve;
        if self.is_on([f, h]) { self.class.equal_mask(&other.class) } else { Choice::from(0) }
    }
}

impl<F: FiniteField> PartialEq for JacobianClass<F> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<F: FiniteField> Eq for JacobianClass<F> {}

/// Leaves the zero class.
#[cfg(feature = "zeroize")]
impl<F: FiniteField + field_core::zeroize::Zeroize> field_core::zeroize::Zeroize
    for JacobianClass<F>
{
    fn zeroize(&mut self) {
        self.class.zeroize();
    }
}

/// The Jacobian of a curve of any genus, in either characteristic, as a group to hash to.
///
/// Its order is not known here, so it is no `group::Group`: integers are big-endian bytes. All is
/// constant time, and right for every class over every field. Only [`to_divisor`](Self::to_divisor)
/// reveals a degree. It allocates, in sizes that depend only on the curve.
///
/// In genus 1 [`EllipticGroup`](crate::EllipticGroup) is quicker, and so is
/// [`Genus2Group`](crate::Genus2Group) in genus 2 and odd characteristic.
///
/// ```
/// use jacobian_encode::{DeMoivre, Dst, JacobianGroup, fields::P127};
///
/// let group = JacobianGroup::new(DeMoivre::new(7, P127::from(2), P127::from(3))?)?; // genus 3
/// let class = group.hash(b"alice@example.com", &Dst::new(b"MYAPP-V01-CS01-USERS")?);
/// assert_eq!(group.add(&class, &class)?, group.multiply(&class, &[2])?);
/// assert_eq!(group.to_divisor(&class)?.u().len(), 4);
/// # Ok::<(), jacobian_encode::JacobianError>(())
/// ```
#[derive(Clone, Debug)]
pub struct JacobianGroup<E: Encoding> {
    curve: E,
    jacobian: Jacobian<E::Field>,
    expander: Expander,
    cofactor: Vec<u8>,
}

impl<F: FiniteField, E: Encoding<Field = F>> JacobianGroup<E> {
    /// The whole Jacobian of `curve`.
    ///
    /// # Errors
    /// As [`Jacobian::of`], or if 2g field elements need over 255 blocks of SHA-256. Then
    /// [`new_with_expander`](Self::new_with_expander) may serve.
    pub fn new(curve: E) -> Result<Self, JacobianError> {
        Self::new_with_expander(curve, Expander::default())
    }

    /// The same, with another hash function or security level than SHA-256 at 128.
    ///
    /// # Errors
    /// As [`Jacobian::of`] and [`with_expander`](Self::with_expander).
    pub fn new_with_expander(curve: E, expander: Expander) -> Result<Self, JacobianError> {
        Self { jacobian: Jacobian::of(&curve)?, curve, expander, cofactor: vec![1] }
            .with_expander(expander)
    }

    /// Makes both hashes use another hash function or security level than SHA-256 at 128.
    ///
    /// # Errors
    /// If 2g field elements need more than one expansion gives.
    pub fn with_expander(self, expander: Expander) -> Result<Self, JacobianError> {
        uniform_len(&self, &expander, Variant::Uniform)?;
        Ok(Self { expander, ..self })
    }

    /// Makes [`hash`](Self::hash) and [`encode`](Self::encode) multiply by a big-endian integer.
    ///
    /// # Errors
    /// If it is zero.
    pub fn with_cofactor(self, cofactor: &[u8]) -> Result<Self, JacobianError> {
        Ok(Self { cofactor: Cofactor::trim(cofactor)?.to_vec(), ..self })
    }

    /// The curve and its map.
    pub fn curve(&self) -> &E {
        &self.curve
    }

    /// The same group for public divisors. It has their bytes, and the pairings.
    pub fn jacobian(&self) -> &Jacobian<F> {
        &self.jacobian
    }

    /// The sum of 2g mapped points, times the cofactor. How close that is to uniform depends on the
    /// family; the repository's `docs/security.md` has a table.
    pub fn hash(&self, message: &[u8], dst: &Dst) -> JacobianClass<F> {
        self.hash_as(Variant::Uniform, message, dst)
    }

    /// [`hash`](Self::hash) of each message, on the CPU's vector unit where the field allows.
    pub fn hash_batch(&self, messages: &[impl AsRef<[u8]>], dst: &Dst) -> Vec<JacobianClass<F>> {
        hash_group_batch((self, &self.curve, &self.expander), messages, dst)
    }

    /// The sum of g mapped points times the cofactor. **Its output is not uniform.**
    ///
    /// If g is odd and the curve's degree is even, the points stand for their sum less
    /// ⌈g/2⌉·∞₊ + ⌊g/2⌋·∞₋.
    pub fn encode(&self, message: &[u8], dst: &Dst) -> JacobianClass<F> {
        self.hash_as(Variant::Nonuniform, message, dst)
    }

    /// The sum of the inputs' points under the total map: the paper's first strategy.
    ///
    /// # Errors
    /// If an input is of another field, or the curve's degree is even and their number is odd.
    pub fn map(&self, inputs: &[F]) -> Result<JacobianClass<F>, JacobianError> {
        let field = self.curve.coefficient(0);
        require(inputs.iter().all(|t| t.same_field(&field)), FieldError::MixedFields)?;
        check_number_of_points(&self.jacobian, inputs.len())?;
        let mut points: Vec<Point<F>> = inputs.iter().map(|&t| Point::from_affine(t, t)).collect();
        self.curve.map_batch(inputs, &mut points);
        Ok(self.wrap(self.sum(&points)))
    }

    /// The zero class.
    pub fn identity(&self) -> JacobianClass<F> {
        self.wrap(self.law().identity())
    }

    /// The class of the reduced Mumford divisor (u, v), with the weight `n` of ∞₊ if the curve's degree
    /// is even. Both lists run from the constant up, and may end in zeros to hide their degrees. It
    /// reveals only whether the divisor is valid, and if not, which rule it breaks.
    ///
    /// # Errors
    /// Unless u is monic, deg v < deg u ≤ g, u divides v² + hv − f, and n fits the curve.
    pub fn class(
        &self,
        u: &[F],
        v: &[F],
        n: Option<usize>,
    ) -> Result<JacobianClass<F>, JacobianError> {
        Ok(self.wrap(self.law().class(u, v, n)?))
    }

    /// [`class`](Self::class) of a divisor: the inverse of [`to_divisor`](Self::to_divisor).
    ///
    /// # Errors
    /// If it is not on this Jacobian.
    pub fn from_divisor(&self, divisor: &Divisor<F>) -> Result<JacobianClass<F>, JacobianError> {
        self.class(divisor.u(), divisor.v(), divisor.n())
    }

    /// The reduced Mumford divisor of a class. **It reveals the degrees of u and v**, which are the
    /// lengths of the result.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn to_divisor(&self, a: &JacobianClass<F>) -> Result<Divisor<F>, JacobianError> {
        Ok(self.jacobian.divisor_of(self.check(a)?, &mut self.law().room()))
    }

    /// a + b.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn add(
        &self,
        a: &JacobianClass<F>,
        b: &JacobianClass<F>,
    ) -> Result<JacobianClass<F>, JacobianError> {
        Ok(self.wrap(self.law().add(self.check(a)?, self.check(b)?, &mut self.law().room())))
    }

    /// −a.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn negate(&self, a: &JacobianClass<F>) -> Result<JacobianClass<F>, JacobianError> {
        Ok(self.wrap(self.law().negate(self.check(a)?, &mut self.law().room())))
    }

    /// a times a big-endian integer, in a time that depends only on the integer's length.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn multiply(
        &self,
        a: &JacobianClass<F>,
        integer: &[u8],
    ) -> Result<JacobianClass<F>, JacobianError> {
        Ok(self.wrap(self.law().multiply(self.check(a)?, integer)))
    }

    /// a if `choice` is 0, and b if it is 1. A class is not `Copy`, so it cannot implement `subtle`'s
    /// trait for this.
    ///
    /// # Errors
    /// [`JacobianError::NotOnJacobian`] for a class of another curve.
    pub fn conditional_select(
        &self,
        a: &JacobianClass<F>,
        b: &JacobianClass<F>,
        choice: Choice,
    ) -> Result<JacobianClass<F>, JacobianError> {
        let mut class = self.check(a)?.clone();
        class.assign_where(choice, self.check(b)?);
        Ok(self.wrap(class))
    }

    fn law(&self) -> &LaneCurve<F> {
        &self.jacobian.law
    }

    fn wrap(&self, class: Class<F>) -> JacobianClass<F> {
        JacobianClass { class, curve: self.jacobian.equation().map(<[F]>::to_vec) }
    }

    fn check<'a>(&self, a: &'a JacobianClass<F>) -> Result<&'a Class<F>, JacobianError> {
        require(a.is_on(self.jacobian.equation()), JacobianError::NotOnJacobian).map(|()| &a.class)
    }

    fn sum(&self, points: &[Point<F>]) -> Class<F> {
        let points: Vec<[F; 3]> = points.iter().map(Point::projective).collect();
        self.law().sum_of_points(&points, &mut self.law().room())
    }

    fn hash_as(&self, variant: Variant, message: &[u8], dst: &Dst) -> JacobianClass<F> {
        let class = hash_message(self, &self.expander, variant, (message, dst));
        self.wrap(class.expect("the expander was checked"))
    }
}

impl<F: FiniteField, E: Encoding<Field = F>> HashToGroup<F> for JacobianGroup<E> {
    type Inputs = Vec<F>;
    type Point = Class<F>;

    fn genus(&self) -> usize {
        self.curve.genus()
    }

    fn blank_inputs(&self) -> Vec<F> {
        vec![self.curve.coefficient(0); 2 * self.genus()]
    }

    fn map_and_add(&self, inputs: &[F]) -> Class<F> {
        let mut points: Vec<Point<F>> = inputs.iter().map(|&t| Point::from_affine(t, t)).collect();
        self.curve.map_hashed(HashedInputs::assume(inputs), &mut points);
        self.sum(&points)
    }

    fn clear_cofactor(&self, sum: Class<F>) -> Class<F> {
        match self.cofactor[..] {
            [1] => sum,
            _ => self.law().multiply_public(
                &sum,
                &self.cofactor,
                LaneCurve::add,
                &mut self.law().room(),
            ),
        }
    }
}

impl<F: FiniteField, E: Encoding<Field = F>> FinishHashes<F> for JacobianGroup<E> {
    type Element = JacobianClass<F>;

    fn finish<L: Lanes<Scalar = F>>(
        &self,
        points: &[[L; 3]],
        count: usize,
        elements: &mut Vec<JacobianClass<F>>,
    ) {
        let law = self.law().splat::<L>();
        let room = &mut law.room();
        let hashes = law.multiply_public(
            &law.sum_of_points(points, room),
            &self.cofactor,
            LaneCurve::add,
            room,
        );
        elements.extend(hashes.scatter(count).into_iter().map(|class| self.wrap(class)));
    }
}
