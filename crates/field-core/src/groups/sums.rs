//! A group's sums Σ kᵢPᵢ, each by the method that suits its number of terms.

use super::coordinates::{gather, scatter};
use super::group_law::{GroupLaw, multiply};
use super::params::{ProjectivePoint, SubgroupLawOf, big_endian, entered_scalar};
use super::scalar_mul::secret_sum;
use super::{law::Law, model::Model, subgroup_law::SubgroupLaw};
use crate::arithmetic::batch::{BatchOperation, Widest, run_batch};
use crate::arithmetic::{capacity::Capacity, lanes::Lanes, per_lane::PerLane};
use crate::arithmetic::{select::Select, stack::MULTIPLICATION_VALUES};
use core::ops::Range;
use ff::PrimeField;

/// Pᵢ, by its index.
type Points<'a, G> = &'a dyn Fn(usize) -> ProjectivePoint<G>;

/// The numbers of terms at which the method changes. Each is near where the two methods' times cross on
/// the built-in suites.
struct Limits {
    /// From here on, secret terms share their doublings. Fewer are multiplied one by one.
    windows: usize,
    /// For these, public terms are summed as secret ones. Fewer go in pairs, and more into buckets.
    as_secret: Range<usize>,
}

impl Limits {
    fn of<G: GroupLaw>() -> Self {
        // An endomorphism halves the doublings of a separate product, but not those of Horner's rule.
        let windows = if G::ENDOMORPHISM.is_some() { 6 } else { 3 };
        match Widest::of::<G::Field>() {
            Widest::OneLane => Self { windows, as_secret: 18..18 },
            Widest::Slow => Self { windows, as_secret: 7..32 },
            Widest::Quick if size_of::<G::Field>() <= 32 => Self { windows: 3, as_secret: 3..192 },
            // In a longer field, one vector of eight products takes about as long as Horner's rule alone.
            Widest::Quick => Self { windows: 9, as_secret: 3..96 },
        }
    }
}

/// Multiplies each term by itself, and adds up the products.
struct SumOfProducts<'a, G: GroupLaw> {
    point: Points<'a, G>,
    scalars: &'a [G::Scalar],
    sum: ProjectivePoint<G>,
}

impl<G: GroupLaw> SumOfProducts<'_, G> {
    // These two are functions, so that their arrays are not on the stack during the multiplication.
    #[inline(never)]
    fn load<L: Lanes<Scalar = G::Field>>(&self, indices: &Range<usize>) -> ProjectivePoint<G, L> {
        gather::<L, _, _>(indices.len(), |lane| (self.point)(indices.start + lane))
    }

    #[inline(never)]
    fn add<L: Lanes<Scalar = G::Field>>(&mut self, lanes: &ProjectivePoint<G, L>, count: usize) {
        let mut products = L::Capacity::filled(self.sum);
        let products = &mut products.as_mut()[..count];
        scatter::<L, _, _>(lanes, products);
        self.sum = products.iter().fold(self.sum, |sum, product| G::add(&sum, product));
    }
}

impl<G: GroupLaw> BatchOperation<G::Field> for SumOfProducts<'_, G> {
    const VALUES: usize = MULTIPLICATION_VALUES * G::Model::GENUS;

    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let scalars = &self.scalars[indices.clone()];
        let k = &PerLane::new(scalars.len(), |lane| &scalars[lane]);
        self.add::<L>(&G::multiply(&self.load::<L>(&indices), k), scalars.len());
    }
}

/// The sum for secret points and scalars.
#[inline(never)]
pub fn multiscalar<G: GroupLaw>(point: Points<'_, G>, scalars: &[G::Scalar]) -> ProjectivePoint<G> {
    // A ladder, or a scalar in four parts, has fewer doublings to save than complete additions cost.
    let has_few_doublings = const {
        G::Model::HAS_LADDER || matches!(G::ENDOMORPHISM, Some(psi) if psi.powers.len() >= 3)
    };
    if has_few_doublings || scalars.len() < Limits::of::<G>().windows {
        let mut products = SumOfProducts::<G> { point, scalars, sum: G::model().identity() };
        run_batch(&mut products, scalars.len());
        return products.sum;
    }
    let (law, bits) = (&G::subgroup_law(), G::Scalar::NUM_BITS as usize);
    let windows = secret_sum::windows(bits - 1);
    let term = |i: usize| {
        let (p, k) = (law.enter::<G::Field>(&point(i)), entered_scalar::<G>(&scalars[i]));
        let bytes = big_endian(&k);
        if secret_sum::windows(bits) == windows {
            return (p, bytes);
        }
        // If k has the top bit of ℓ, then −k has not. That saves a window, and so often a vector of them.
        let top = bits - 1;
        let is_long = (bytes.as_ref()[bytes.as_ref().len() - 1 - top / 8] >> (top % 8) & 1).into();
        let signed = SubgroupLawOf::<G>::select::<G::Field>(is_long, &law.negate(&p), &p);
        (signed, big_endian(&G::Scalar::select(is_long, -k, k)))
    };
    law.leave::<G::Field, _>(&secret_sum::sum(law, scalars.len(), term, windows))
}

/// The sum for public ones.
#[inline(never)]
pub fn multiscalar_vartime<G: GroupLaw>(
    point: Points<'_, G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    let Range { start, end } = Limits::of::<G>().as_secret;
    match scalars.len() {
        count if count < start => sum_by_pairs_vartime::<G>(point, scalars),
        count if count < end => multiscalar::<G>(point, scalars),
        _ => sum_by_buckets_vartime::<G>(point, scalars),
    }
}

/// The same, two terms at a time.
fn sum_by_pairs_vartime<G: GroupLaw>(
    point: Points<'_, G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    let (pairs, last) = scalars.as_chunks();
    let pair = |(i, k)| G::multiply_two_vartime(&[point(2 * i), point(2 * i + 1)], k);
    let last = last.iter().map(|k| multiply::<G>(&point(scalars.len() - 1), k));
    let sums = pairs.iter().enumerate().map(pair).chain(last);
    sums.reduce(|total, sum| G::add(&total, &sum)).unwrap_or_else(|| G::model().identity())
}

/// The same by Pippenger's method.
#[inline(never)]
pub fn sum_by_buckets_vartime<G: GroupLaw>(
    point: Points<'_, G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    let law = &G::subgroup_law();
    let term = |i: usize| {
        (law.enter::<G::Field>(&point(i)), big_endian(&entered_scalar::<G>(&scalars[i])))
    };
    let sum = law.multiscalar_vartime(scalars.len(), term, G::Scalar::NUM_BITS as usize);
    law.leave::<G::Field, _>(&sum)
}
