//! The group of any elliptic curve with a map, and hashing to it.

use crate::{cofactor::Cofactor, hessian_law};
use field_core::internal::{FieldHasher, multiply};
use field_core::{Dst, FiniteField};
use icart::internal::{LeftSide, Shape, WeierstrassLaw};
use icart::{CurveError, Encoding, Point};

/// The points of a Weierstrass, Hessian or cubic binomial curve, as a group to hash to.
///
/// Its order is not known here, so it is no `group::Group`: integers are big-endian bytes. All is
/// constant time and allocation-free, except sampling.
///
/// ```
/// use curve_encodings::{Dst, EllipticGroup, Encoding, Hessian, fields::P255};
///
/// let group = EllipticGroup::new(Hessian::new(P255::from(7))?)?.with_cofactor(&[3])?;
/// let point = group.hash(b"alice@example.com", &Dst::new(b"MYAPP-V01-CS01")?);
/// assert!(bool::from(group.curve().contains(&point)));
/// assert_eq!(group.add(&point, &point)?, group.multiply(&point, &[2])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct EllipticGroup<E: Encoding> {
    curve: E,
    /// None for a Hessian curve.
    weierstrass: Option<WeierstrassLaw<E::Field>>,
    hasher: FieldHasher<E::Field, 2>,
    cofactor: Option<Cofactor>,
}

impl<F: FiniteField, E: Encoding<Field = F>> EllipticGroup<E> {
    /// The whole group of `curve`.
    ///
    /// # Errors
    /// [`CurveError::WrongGenus`] unless the genus is 1.
    pub fn new(curve: E) -> Result<Self, CurveError> {
        let weierstrass = match curve.shape() {
            Shape::Hessian(_) => None,
            Shape::Polynomial(LeftSide::Square, 3) => {
                Some(WeierstrassLaw::Odd(curve.coefficient(1)))
            }
            Shape::Polynomial(LeftSide::SquarePlusXY, 3) => {
                Some(WeierstrassLaw::Binary(curve.coefficient(2)))
            }
            Shape::Polynomial(..) => return Err(CurveError::WrongGenus { genus: curve.genus() }),
        };
        Ok(Self {
            hasher: FieldHasher::new(curve.coefficient(0))?,
            curve,
            weierstrass,
            cofactor: None,
        })
    }

    /// Makes [`hash`](Self::hash) and [`encode`](Self::encode) multiply by a big-endian integer.
    ///
    /// # Errors
    /// If it is zero, or longer than 513 bytes.
    pub fn with_cofactor(self, cofactor: &[u8]) -> Result<Self, CurveError> {
        Ok(Self { cofactor: Some(Cofactor::new(cofactor)?), ..self })
    }

    /// The curve and its map.
    pub fn curve(&self) -> &E {
        &self.curve
    }

    /// The sum of two mapped points, from SHA-256, times the cofactor: a uniform hash.
    pub fn hash(&self, message: &[u8], dst: &Dst) -> Point<F> {
        let mut points = [self.identity(); 2];
        self.curve.map_batch(&self.hasher.elements::<2>(message, dst), &mut points);
        self.clear_cofactor(self.sum(&points[0], &points[1]))
    }

    /// One mapped point times the cofactor. **Its output is not uniform.**
    pub fn encode(&self, message: &[u8], dst: &Dst) -> Point<F> {
        let [t] = self.hasher.elements(message, dst);
        self.clear_cofactor(self.curve.map(t))
    }

    /// The identity.
    pub fn identity(&self) -> Point<F> {
        let one = self.curve.coefficient(0).one_like();
        Point::from_projective(
            self.weierstrass.map_or([one, -one, one.zero_like()], |law| law.identity()),
        )
    }

    /// P + Q.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`] for a point of another curve.
    pub fn add(&self, p: &Point<F>, q: &Point<F>) -> Result<Point<F>, CurveError> {
        self.curve.check(p)?;
        self.curve.check(q)?;
        Ok(self.sum(p, q))
    }

    /// −P.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`] for a point of another curve.
    pub fn negate(&self, p: &Point<F>) -> Result<Point<F>, CurveError> {
        self.curve.check(p)?;
        let p = p.projective();
        Ok(Point::from_projective(
            self.weierstrass.map_or(hessian_law::negate(&p), |law| law.negate(&p)),
        ))
    }

    /// P times a big-endian integer, in a time that depends only on the integer's length.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`] for a point of another curve.
    pub fn multiply(&self, p: &Point<F>, integer: &[u8]) -> Result<Point<F>, CurveError> {
        self.curve.check(p)?;
        Ok(self.product(p, integer))
    }

    /// Two inputs, uniform among those whose points under [`Encoding::map`] sum to `target`
    /// (Elligator Squared). The cofactor plays no part.
    ///
    /// # Errors
    /// If the point is not on the curve, the map has no inverse, or no inputs reach the point.
    #[cfg(feature = "alloc")]
    pub fn sample_inputs_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        &self,
        target: &Point<F>,
        rng: &mut R,
    ) -> Result<[F; 2], CurveError> {
        use crate::fibers::{Fibers, MAX_TRIALS};
        self.curve.check(target)?;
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

    fn sum(&self, p: &Point<F>, q: &Point<F>) -> Point<F> {
        let (p, q) = (p.projective(), q.projective());
        Point::from_projective(match self.weierstrass {
            Some(law) => law.add(&p, &q),
            None => hessian_law::add(&p, &q),
        })
    }

    fn product(&self, p: &Point<F>, integer: &[u8]) -> Point<F> {
        let double = |p: &Point<F>| {
            Point::from_projective(match self.weierstrass {
                Some(law) => law.double(&p.projective()),
                None => hessian_law::double(&p.projective()),
            })
        };
        multiply(p, integer, self.identity(), |p, q| self.sum(p, q), double)
    }

    fn clear_cofactor(&self, p: Point<F>) -> Point<F> {
        self.cofactor.as_ref().map_or(p, |cofactor| self.product(&p, cofactor.bytes()))
    }
}
