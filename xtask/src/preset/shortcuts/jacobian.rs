//! What the search for a shortcut starts from, and what it gives.

use crate::preset::{family::Family, field, group::Group};
use crate::text::message::warn;
use jacobian_encode::define::Genus2Model;
use jacobian_encode::field_core::RuntimePrimeField;
use jacobian_encode::internal::{CurveModel, Law, Model, Polynomial, SplitMix64, multiply_public};
use jacobian_encode::{Encoding, FiniteField};
use num_bigint::BigUint;

/// A shortcut in Rust.
#[derive(Debug)]
pub struct Shortcut {
    /// Its type.
    pub kind: String,
    /// Its value, for a line without indentation.
    pub value: String,
}

/// A Jacobian in genus 2 over a prime field, with its subgroup of prime order.
pub struct Jacobian<'a, F> {
    pub family: Family,
    pub curve: &'a dyn Encoding<Field = F>,
    /// The curve is y² = f(x).
    pub f: Vec<F>,
    pub model: Genus2Model<F>,
    pub prime: BigUint,
    pub order: &'a BigUint,
    pub cofactor: &'a BigUint,
    pub multiplier: &'a BigUint,
    pub generator: [F; 6],
}

impl<'a, F: FiniteField> Jacobian<'a, F> {
    /// None in genus 1.
    pub fn new(
        group: &'a Group<'_, F>,
        [order, cofactor]: [&'a BigUint; 2],
        generator: &[F],
    ) -> Option<Self> {
        let (curve, multiplier) = (group.curves.last(), &group.multiplier);
        let (model, f) = (CurveModel::of(&curve)?, curve.equation()?.f);
        let (prime, generator) = (field::order(&f[0]), generator.try_into().ok()?);
        let family = group.curves.parameters.family();
        Some(Self { family, curve, f, model, prime, order, cofactor, multiplier, generator })
    }

    /// kD.
    pub fn multiply(&self, class: &[F; 6], k: &BigUint) -> [F; 6] {
        match *k == BigUint::ZERO {
            true => self.model.identity(),
            false => multiply_public::<_, F>(&self.model, class, &k.to_bytes_be()),
        }
    }

    pub fn equal(&self, a: &[F; 6], b: &[F; 6]) -> bool {
        self.model.equal_mask::<F>(a, b).into()
    }

    /// Classes from all over the group, the same at each call.
    pub fn scattered(&self) -> impl Iterator<Item = [F; 6]> {
        let mut rng = SplitMix64::default();
        std::iter::repeat_with(move || {
            self.model.sum_of_maps(&self.curve, &[(); 4].map(|()| rng.element(&self.f[0])))
        })
    }

    pub fn is_identity(&self, class: &[F; 6]) -> bool {
        self.equal(class, &self.model.identity())
    }

    /// Whether a class is in the subgroup, by the plain law.
    pub fn is_member(&self, class: &[F; 6]) -> bool {
        self.is_identity(&self.multiply(class, self.order))
    }

    /// Whether a shortcut `agrees` with the plain law on the generator, on some scattered classes and
    /// on `special` ones. If not, the generator has a fault, and says so.
    pub fn check(&self, special: Option<[F; 6]>, agrees: impl Fn([F; 6]) -> bool) -> Option<()> {
        let scattered = self.scattered().take(if self.order.bits() > 64 { 2 } else { 64 });
        let passes = scattered.chain([self.generator]).chain(special).all(agrees);
        if !passes {
            warn("this curve's shortcut failed its check, so the module takes the general law");
        }
        passes.then_some(())
    }

    /// The roots modulo ℓ of a polynomial, which is given from the constant up.
    pub fn eigenvalues(&self, polynomial: &[i8]) -> Vec<BigUint> {
        let Ok(scalars) = RuntimePrimeField::new(&self.order.to_bytes_be()) else {
            return Vec::new();
        };
        roots(scalars.zero(), polynomial).iter().map(field::integer).collect()
    }
}

/// The roots of a polynomial in the field of `field`, ascending.
pub fn roots<F: FiniteField>(field: F, polynomial: &[i8]) -> Vec<F> {
    let element = |&n: &i8| {
        let magnitude = field.integer_like(n.unsigned_abs().into());
        if n < 0 { -magnitude } else { magnitude }
    };
    let mut roots = Polynomial::new(polynomial.iter().map(element).collect::<Vec<_>>()).roots();
    roots.sort_by_cached_key(field::integer);
    roots
}
