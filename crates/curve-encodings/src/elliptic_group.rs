//! The group of any elliptic curve with a map, and hashing to it.

use crate::cofactor::Cofactor;
use crate::models::edwards::{EdwardsModel, to_extended};
use crate::models::hessian::HessianModel;
use field_core::internal::{
    HashToGroup, Lanes, Law, Variant, hash_message, multiply, multiply_public, uniform_len,
};
use field_core::{Dst, Expander, FiniteField};
use icart::internal::{CurveModel, PointKind, WeierstrassModel, check_point};
use icart::{CurveError, Encoding, Point};
#[cfg(feature = "alloc")]
use {
    crate::group_batch::{FinishHashes, hash_group_batch},
    alloc::vec::Vec,
    field_core::internal::{MAX_WIDTH, scatter},
};

/// The law of any curve of genus 1, on points (x : y : z).
#[derive(Clone, Copy, Debug)]
enum AnyModel<F> {
    Weierstrass(WeierstrassModel<F>),
    Hessian(HessianModel<F>),
    Edwards(EdwardsModel<F>),
}

fn with_t<L: Lanes>(&[x, y, z]: &[L; 3]) -> [L; 4] {
    to_extended([[x, z], [y, z]])
}

fn without_t<L>([x, y, z, _]: [L; 4]) -> [L; 3] {
    [x, y, z]
}

impl<F: FiniteField> Law for AnyModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 3];

    fn identity(&self) -> [F; 3] {
        match self {
            Self::Weierstrass(model) => model.identity(),
            Self::Hessian(model) => model.identity(),
            Self::Edwards(model) => without_t(model.identity()),
        }
    }

    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> [L; 3] {
        match self {
            Self::Weierstrass(model) => model.add(p, q),
            Self::Hessian(model) => model.add(p, q),
            Self::Edwards(model) => without_t(model.add(&with_t(p), &with_t(q))),
        }
    }

    fn double<L: Lanes<Scalar = F>>(&self, p: &[L; 3]) -> [L; 3] {
        match self {
            Self::Weierstrass(model) => model.double(p),
            Self::Hessian(model) => model.double(p),
            Self::Edwards(model) => without_t(model.double(&with_t(p))),
        }
    }

    fn negate<L: Lanes<Scalar = F>>(&self, p: &[L; 3]) -> [L; 3] {
        match self {
            Self::Weierstrass(model) => model.negate(p),
            Self::Hessian(model) => model.negate(p),
            Self::Edwards(model) => without_t(model.negate(&with_t(p))),
        }
    }

    fn double_times<L: Lanes<Scalar = F>>(&self, p: &[L; 3], count: usize) -> [L; 3] {
        match self {
            Self::Weierstrass(model) => model.double_times(p, count),
            Self::Hessian(model) => model.double_times(p, count),
            Self::Edwards(model) => without_t(model.double_times(&with_t(p), count)),
        }
    }
}

/// The points of any curve of genus 1 with a map, as a group to hash to.
///
/// Its order is not known here, so it is no `group::Group`: integers are big-endian bytes. All is
/// constant time and allocation-free, except that a batch and sampling allocate, and sampling takes
/// variable time.
///
/// ```
/// use curve_encodings::{Dst, EllipticGroup, Encoding, Hessian, fields::P255};
///
/// let group = EllipticGroup::new(Hessian::new(P255::from(7))?)?.with_cofactor(&[3])?;
/// let point = group.hash(b"alice@example.com", &Dst::new(b"MYAPP-V01-CS01-USERS")?);
/// assert!(bool::from(group.curve().contains(&point)));
/// assert_eq!(group.add(&point, &point)?, group.multiply(&point, &[2])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct EllipticGroup<E: Encoding> {
    curve: E,
    model: AnyModel<E::Field>,
    expander: Expander,
    cofactor: Cofactor,
}

impl<F: FiniteField, E: Encoding<Field = F>> EllipticGroup<E> {
    /// The whole group of `curve`.
    ///
    /// # Errors
    /// [`CurveError::WrongGenus`] unless the genus is 1.
    pub fn new(curve: E) -> Result<Self, CurveError> {
        let model = CurveModel::of(&curve)
            .map(AnyModel::Weierstrass)
            .or_else(|| CurveModel::of(&curve).map(AnyModel::Hessian))
            .or_else(|| CurveModel::of(&curve).map(AnyModel::Edwards));
        let model = model.ok_or(CurveError::WrongGenus { genus: curve.genus() })?;
        Self { curve, model, expander: Expander::default(), cofactor: Cofactor::ONE }
            .with_expander(Expander::default())
    }

    /// Makes both hashes use another hash function or security level than SHA-256 at 128.
    ///
    /// # Errors
    /// If two field elements need more than one expansion gives.
    pub fn with_expander(self, expander: Expander) -> Result<Self, CurveError> {
        uniform_len(&self, &expander, Variant::Uniform)?;
        Ok(Self { expander, ..self })
    }

    /// Makes [`hash`](Self::hash) and [`encode`](Self::encode) multiply by a big-endian integer.
    ///
    /// # Errors
    /// If it is zero, or longer than 513 bytes.
    pub fn with_cofactor(self, cofactor: &[u8]) -> Result<Self, CurveError> {
        Ok(Self { cofactor: Cofactor::new(cofactor)?, ..self })
    }

    /// The curve and its map.
    pub fn curve(&self) -> &E {
        &self.curve
    }

    /// The sum of two mapped points, times the cofactor: a uniform hash.
    pub fn hash(&self, message: &[u8], dst: &Dst) -> Point<F> {
        self.hash_as(Variant::Uniform, message, dst)
    }

    /// [`hash`](Self::hash) of each message, on the CPU's vector unit where the field allows.
    #[cfg(feature = "alloc")]
    pub fn hash_batch(&self, messages: &[impl AsRef<[u8]>], dst: &Dst) -> Vec<Point<F>> {
        hash_group_batch((self, &self.curve, &self.expander), messages, dst)
    }

    /// One mapped point times the cofactor. **Its output is not uniform.**
    pub fn encode(&self, message: &[u8], dst: &Dst) -> Point<F> {
        self.hash_as(Variant::Nonuniform, message, dst)
    }

    /// The identity.
    pub fn identity(&self) -> Point<F> {
        self.wrap(self.model.identity())
    }

    /// P + Q.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`] for a point of another curve.
    pub fn add(&self, p: &Point<F>, q: &Point<F>) -> Result<Point<F>, CurveError> {
        check_point(&self.curve, p)?;
        check_point(&self.curve, q)?;
        Ok(self.sum(p, q))
    }

    /// −P.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`] for a point of another curve.
    pub fn negate(&self, p: &Point<F>) -> Result<Point<F>, CurveError> {
        check_point(&self.curve, p)?;
        Ok(self.wrap(self.model.negate(&p.projective())))
    }

    /// P times a big-endian integer, in a time that depends only on the integer's length.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`] for a point of another curve.
    pub fn multiply(&self, p: &Point<F>, integer: &[u8]) -> Result<Point<F>, CurveError> {
        check_point(&self.curve, p)?;
        Ok(self.wrap(multiply(&self.model, &p.projective(), integer)))
    }

    /// Two inputs, uniform among those whose points under [`Encoding::map`] sum to `target`
    /// (Elligator Squared). The cofactor plays no part.
    ///
    /// # Errors
    /// If the point is not on the curve, or no inputs reach the point.
    #[cfg(feature = "alloc")]
    pub fn sample_inputs_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        &self,
        target: &Point<F>,
        rng: &mut R,
    ) -> Result<[F; 2], CurveError> {
        use crate::fibers::{Fibers, MAX_TRIALS};
        check_point(&self.curve, target)?;
        let fibers = Fibers::new(&self.curve)?;
        // Every pair has the same chance in a trial: 1/q for the first, 1/bound for the second.
        for _ in 0..MAX_TRIALS {
            let (first, point) = fibers.random_input(rng);
            let rest = self.sum(target, &self.negate(&point)?);
            if let Some(second) = fibers.pick(&rest, rng)? {
                return Ok([first, second]);
            }
        }
        Err(CurveError::NoInputsFound)
    }

    fn wrap(&self, xyz: [F; 3]) -> Point<F> {
        let is_edwards = matches!(self.model, AnyModel::Edwards(_));
        Point::new(xyz, if is_edwards { PointKind::Edwards } else { PointKind::Projective })
    }

    fn sum(&self, p: &Point<F>, q: &Point<F>) -> Point<F> {
        self.wrap(self.model.add(&p.projective(), &q.projective()))
    }

    fn hash_as(&self, variant: Variant, message: &[u8], dst: &Dst) -> Point<F> {
        hash_message(self, &self.expander, variant, (message, dst))
            .expect("the expander was checked")
    }
}

impl<F: FiniteField, E: Encoding<Field = F>> HashToGroup<F> for EllipticGroup<E> {
    type Inputs = [F; 2];
    type Point = Point<F>;

    fn genus(&self) -> usize {
        1
    }

    fn blank_inputs(&self) -> [F; 2] {
        [self.curve.coefficient(0); 2]
    }

    fn map_and_add(&self, inputs: &[F]) -> Point<F> {
        let points = &mut [self.identity(); 2][..inputs.len()];
        self.curve.map_batch(inputs, points);
        points[1..].iter().fold(points[0], |sum, point| self.sum(&sum, point))
    }

    fn clear_cofactor(&self, sum: Point<F>) -> Point<F> {
        match self.cofactor.bytes() {
            [1] => sum,
            cofactor => self.wrap(multiply_public(&self.model, &sum.projective(), cofactor)),
        }
    }
}

#[cfg(feature = "alloc")]
impl<F: FiniteField, E: Encoding<Field = F>> FinishHashes<F> for EllipticGroup<E> {
    type Element = Point<F>;

    fn finish<L: Lanes<Scalar = F>>(
        &self,
        points: &[[L; 3]],
        count: usize,
        elements: &mut Vec<Point<F>>,
    ) {
        let (sum, lanes) = (
            self.model.add(&points[0], &points[1]),
            &mut [self.model.identity(); MAX_WIDTH][..count],
        );
        scatter::<L, _, _>(&multiply_public(&self.model, &sum, self.cofactor.bytes()), lanes);
        elements.extend(lanes.iter().map(|&xyz| self.wrap(xyz)));
    }
}
