//! The change of coordinates between a curve and its model with no rational point at infinity.

use super::divisor::Genus2Divisor;
use super::shortcuts::{GeneralLaw, Genus2Endomorphism, Shortcut};
use super::{class::Class, forms::taylor_shift, sextic::Sextic};
use core::array::from_fn;
use curve_encodings::Encoding;
use curve_encodings::internal::{
    CurveModel, Formula, HashedInputs, LeftSide, Shape, hashed_images, images,
};
use field_core::FiniteField;
use field_core::internal::{
    Endomorphism, Factor, Integers, Lanes, Law, Model, SplitMix64, non_square_vartime,
    smaller_root_vartime,
};
use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
#[cfg(feature = "alloc")]
use {alloc::vec, alloc::vec::Vec, curve_encodings::internal::Constant};

/// The original curve's points at infinity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infinity<F> {
    /// One: the degree is 5.
    Ramified,
    /// Two, with this value of y/x³ at ∞₊.
    Split(F),
    /// None that is rational.
    Inert,
}

/// The Jacobian of y² = f(x) in genus 2, on the curve y² = f̃(x) = x⁶·f(x₀ + 1/x), where
/// f̃₆ = f(x₀) is no square. `S` is the way in which it takes multiples.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Genus2Model<F, S = GeneralLaw> {
    pub(super) sextic: Sextic<F>,
    infinity: Infinity<F>,
    pub(crate) shortcut: S,
}

/// The coefficients of f, if the curve is y² = f(x) in genus 2.
pub fn sextic_of<F: FiniteField>(curve: &impl Encoding<Field = F>) -> Option<[F; 7]> {
    let Shape::Polynomial(LeftSide::Square, degree @ (5 | 6)) = curve.shape() else { return None };
    Some(from_fn(
        |i| if i <= degree { curve.coefficient(i) } else { curve.coefficient(0).zero_like() },
    ))
}

impl<F: FiniteField> Genus2Model<F> {
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants(
        sextic: [Factor<F>; 7],
        [x0]: [F; 1],
        is_quintic: bool,
        root: Option<F>,
        doubling_is_complete: bool,
    ) -> Self {
        let infinity = match root {
            Some(root) => Infinity::Split(root),
            None if is_quintic => Infinity::Ramified,
            None => Infinity::Inert,
        };
        let sextic = Sextic { coefficients: sextic, doubling_is_complete, x0 };
        Self { sextic, infinity, shortcut: GeneralLaw }
    }

    /// For printed modules: the model with a shortcut that the generator found for it.
    pub const fn with_shortcut<S>(self, shortcut: S) -> Genus2Model<F, S> {
        Genus2Model { sextic: self.sextic, infinity: self.infinity, shortcut }
    }

    /// The model of a Jacobian that is known to have an odd order.
    #[cfg(feature = "alloc")]
    #[doc(hidden)]
    pub fn of_odd_order(self) -> Self {
        let roots = field_core::internal::Polynomial::new(self.sextic()).roots();
        let doubling_is_complete = roots.is_empty();
        Self { sextic: Sextic { doubling_is_complete, ..self.sextic }, ..self }
    }

    /// The coefficients of f̃.
    #[doc(hidden)]
    pub fn sextic(&self) -> [F; 7] {
        self.sextic.coefficients.map(|coefficient| coefficient.times(self.sextic.x0.one_like()))
    }

    /// The image of a class.
    #[doc(hidden)]
    pub fn apply(&self, endomorphism: &impl Genus2Endomorphism<F>, &class: &[F; 6]) -> [F; 6] {
        endomorphism.apply(&self.sextic, &class.into()).to_array()
    }

    /// The coordinates of a divisor, if it is on the curve.
    #[doc(hidden)]
    pub fn class_of(&self, [u0, u1, v0, v1]: [F; 4]) -> Option<[F; 6]> {
        let n = (self.infinity != Infinity::Ramified).then_some(0);
        let class = self.class(&Genus2Divisor { u: [u0, u1, u0.one_like()], v: [v0, v1], n });
        bool::from(self.sextic.contains(&class) & !class.u[0].zero_mask()).then(|| class.to_array())
    }

    /// None if f takes only square values, which Weil's bound allows only over tiny fields.
    pub(crate) fn new(mut f: [F; 7]) -> Option<Self> {
        let (field, sqrt) = (f[0], non_square_vartime(&f[0]).ok()?);
        let infinity = match smaller_root_vartime(f[6]) {
            Some(root) if root == field.zero_like() => Infinity::Ramified,
            Some(root) => Infinity::Split(root),
            None => Infinity::Inert,
        };
        // Integers first; but in an extension of even degree they may all give squares.
        let mut rng = SplitMix64::default();
        let scattered = core::iter::repeat_with(|| rng.element(&field));
        let mut candidates = (0..256).map(|x| field.integer_like(x)).chain(scattered.take(256));
        let x0 = candidates.find(|&x| {
            let value = f.iter().rev().fold(x.zero_like(), |high, &low| high * x + low);
            !sqrt.is_square(value)
        })?;
        // Taylor's shift to f(x₀ + t), then the reversal.
        taylor_shift(&mut f, |c| x0 * c);
        let coefficients = from_fn(|i| Factor::new(f[6 - i]));
        let sextic = Sextic { coefficients, doubling_is_complete: false, x0 };
        Some(Self { sextic, infinity, shortcut: GeneralLaw })
    }
}

impl<F: FiniteField, S> Genus2Model<F, S> {
    /// The divisor on the original curve of a class with z = d = 1, or of the identity.
    ///
    /// With t = x − x₀ it is (u₀t² + u₁t + 1, v₀t³ + v₁t²); each degree that u lacks is a point at
    /// infinity, where y/x³ = v₀.
    fn divisor(&self, class: &Class<F>) -> Genus2Divisor<F> {
        let ([u0, u1], [v0, v1], x0) = (class.u, class.v, self.sextic.x0);
        let (zero, one) = (x0.zero_like(), x0.one_like());
        let identity = class.is_identity();
        let (below_two, below_one) =
            (u0.zero_mask() | identity, u0.zero_mask() & u1.zero_mask() | identity);
        let a0 = F::select(below_two, u1, u0).inverse();

        let a1 = u1 * a0;
        let carry = v1 - v0 * a1;
        let (b0, b1) = (-carry * a0, -v0 * a0 - carry * a1);
        let quadratic = [a0 + (x0 - a1) * x0, a1 - x0.doubled(), one, b0 - b1 * x0, b1];
        let linear = [a0 - x0, one, zero, (v1 - v0 * a0) * a0.squared(), zero];
        let low = F::select_all(below_one, [one, zero, zero, zero, zero], linear);
        let [u0, u1, u2, b0, b1] = F::select_all(below_two, low, quadratic);

        let weight = |at_plus: Choice| {
            let n =
                (below_two & at_plus).unwrap_u8().wrapping_add((below_one & at_plus).unwrap_u8());
            u8::conditional_select(&n, &1, identity)
        };
        let n = match self.infinity {
            Infinity::Ramified => None,
            Infinity::Split(root) => Some(weight(v0.ct_eq(&root))),
            Infinity::Inert => Some(weight(Choice::from(0))),
        };
        Genus2Divisor { u: [u0, u1, u2], v: [b0, b1], n }
    }

    /// The inverse of `divisor`, with z = d = 1, for a divisor that is on the curve.
    pub(super) fn class(
        &self,
        &Genus2Divisor { u: [u0, u1, u2], v: [v0, v1], n }: &Genus2Divisor<F>,
    ) -> Class<F> {
        let (x0, zero, one) = (self.sextic.x0, u0.zero_like(), u0.one_like());
        let (below_two, below_one) = (u2.zero_mask(), u2.zero_mask() & u1.zero_mask());
        // u = u₂t² + a₁t + a₀ and v = v₁t + b₀. Since f(x₀) is no square, a₀ ≠ 0.
        let (a1, b0, inverse) =
            (u1 + (u2 * x0).doubled(), v0 + v1 * x0, (u0 + (u1 + u2 * x0) * x0).inverse());
        let (c1, n) = (a1 * inverse, n.unwrap_or(1));
        let carry = v1 - b0 * c1;
        let quadratic = [inverse, c1, -carry * inverse, -b0 * inverse - carry * c1];

        let root = if let Infinity::Split(root) = self.infinity { root } else { zero };
        let y = F::select(n.ct_eq(&0), -root, root);
        let linear = [zero, inverse, y, v0 * inverse.squared() + y * (u0 + x0)];
        let tangent = [zero, zero, y, self.sextic.coefficients[1].times(y.doubled().inverse())];
        let [u0, u1, v0, v1] =
            F::select_all(below_two, F::select_all(below_one, tangent, linear), quadratic);
        Class { u: [u0, u1], v: [v0, v1], z: F::select(below_one & n.ct_eq(&1), zero, one), d: one }
    }

    /// The sum of two points (x, y, 1) of the original curve, or of four that nobody chose.
    #[inline]
    pub(super) fn sum_of_points<L: Lanes<Scalar = F>>(&self, points: &[[L; 3]]) -> [L; 6] {
        let x0 = L::splat(self.sextic.x0);
        let shifted = |i: usize| [points[i][0] - x0, points[i][1]];
        match points.len() {
            2 => self.sextic.sum_of_two(from_fn(shifted)).to_array(),
            _ => self.sextic.sum_of_hashed(&from_fn(shifted)).to_array(),
        }
    }
}

impl<F: FiniteField, S: Shortcut<F>> Law for Genus2Model<F, S> {
    type Field = F;
    type Point<L: Lanes> = [L; 6];

    fn identity(&self) -> [F; 6] {
        self.sextic.identity()
    }
    fn add<L: Lanes<Scalar = F>>(&self, a: &[L; 6], b: &[L; 6]) -> [L; 6] {
        self.sextic.add(a, b)
    }
    fn double<L: Lanes<Scalar = F>>(&self, a: &[L; 6]) -> [L; 6] {
        self.sextic.double(a)
    }
    fn double_times<L: Lanes<Scalar = F>>(&self, a: &[L; 6], count: usize) -> [L; 6] {
        self.sextic.double_times(a, count)
    }
    fn negate<L: Lanes<Scalar = F>>(&self, a: &[L; 6]) -> [L; 6] {
        self.sextic.negate(a)
    }
}

impl<F: FiniteField, S: Shortcut<F>> Model for Genus2Model<F, S> {
    type Coordinates = Genus2Divisor<F>;
    type SubgroupLaw = S::SubgroupLaw;
    const GENUS: usize = 2;
    const HAS_LADDER: bool = S::HAS_LADDER;

    #[inline]
    fn subgroup_law(&self) -> S::SubgroupLaw {
        self.shortcut.subgroup_law(&self.sextic)
    }
    fn equal_mask<L: Lanes<Scalar = F>>(&self, &a: &[L; 6], &b: &[L; 6]) -> L::Mask {
        Class::from(a).equals(&b.into())
    }
    fn denominator(&[.., z, d]: &[F; 6]) -> F {
        z * d
    }
    fn normalize(a: &[F; 6], inverse: F) -> [F; 6] {
        let one = inverse.one_like();
        Class::from(*a).affine(inverse).on_scales(one, one).to_array()
    }
    fn coordinates(&self, &a: &[F; 6]) -> Genus2Divisor<F> {
        self.divisor(&a.into())
    }

    #[inline]
    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        class: &[L; 6],
        k: &Integers<'_, L>,
        bits: usize,
        _endomorphism: Option<&Endomorphism<'_, F>>,
    ) -> [L; 6] {
        self.shortcut.multiply_in_subgroup(&self.sextic, class, k, bits)
    }
    #[inline]
    fn multiply_two_vartime(
        &self,
        classes: &[[F; 6]; 2],
        k: [&[u8]; 2],
        bits: usize,
        _endomorphism: Option<&Endomorphism<'_, F>>,
    ) -> [F; 6] {
        self.shortcut.multiply_two_vartime(&self.sextic, classes, k, bits)
    }
    #[inline]
    fn clear_cofactor<L: Lanes<Scalar = F>>(&self, class: &[L; 6], multiplier: &[u8]) -> [L; 6] {
        self.shortcut.clear_cofactor(&self.sextic, class, multiplier)
    }
    #[inline]
    fn clear_cofactor_of_hash<L: Lanes<Scalar = F>>(
        &self,
        class: &[L; 6],
        multiplier: &[u8],
    ) -> Option<[L; 6]> {
        self.shortcut.clear_cofactor_of_hash(&self.sextic, class, multiplier)
    }
    #[inline]
    fn subgroup_mask<L: Lanes<Scalar = F>>(
        &self,
        class: &[L; 6],
        cofactor: &[u8],
        last: &[u8],
    ) -> L::Mask {
        self.shortcut.subgroup_mask(&self.sextic, class, cofactor, last)
    }
}

impl<F: FiniteField, S: Shortcut<F>> CurveModel for Genus2Model<F, S> {
    fn of(curve: &impl Encoding<Field = F>) -> Option<Self> {
        Some(Genus2Model::new(sextic_of(curve)?)?.with_shortcut(S::OF_EVERY_CURVE?))
    }

    fn sum_of_maps<L: Lanes<Scalar = F>>(
        &self,
        curve: &impl Formula<Field = F>,
        inputs: &[L],
    ) -> [L; 6] {
        match inputs.len() {
            2 => self.sum_of_points(&images::<_, L, 2>(curve, from_fn(|i| inputs[i]))),
            _ => self.sum_of_points(&hashed_images::<_, L, 4>(curve, HashedInputs::assume(inputs))),
        }
    }

    fn sum_of_hashed_maps<L: Lanes<Scalar = F>>(
        &self,
        curve: &impl Formula<Field = F>,
        inputs: HashedInputs<'_, L>,
    ) -> [L; 6] {
        match inputs.len() {
            2 => self.sum_of_points(&hashed_images::<_, L, 2>(curve, inputs)),
            _ => self.sum_of_points(&hashed_images::<_, L, 4>(curve, inputs)),
        }
    }

    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<F>> {
        vec![
            Constant::Factors(self.sextic.coefficients.into()),
            Constant::Elements(vec![self.sextic.x0]),
            Constant::Flag(self.infinity == Infinity::Ramified),
            Constant::Optional(if let Infinity::Split(root) = self.infinity {
                Some(root)
            } else {
                None
            }),
            Constant::Flag(self.sextic.doubling_is_complete),
        ]
    }
}
