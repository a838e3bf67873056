//! Random elements whose discrete logarithm nobody knows, not even whoever knows the seed.

use super::format::ByteFormat;
use super::group_law::GroupLaw;
use super::law::Law;
use super::model::{MapToCurve, Model};
use super::params::ProjectivePoint;
use crate::arithmetic::field_bytes::FieldBytes;
use crate::backend::valgrind::declassify;
use ff::Field;
use rand_core::TryRng;

/// Where a search gives up, so that a broken generator cannot hang it.
pub const TRIALS: usize = 512;

fn is_identity<G: GroupLaw>(p: &ProjectivePoint<G>) -> subtle::Choice {
    G::model().equal_mask::<G::Field>(p, &G::model().identity())
}

/// The sum of the points of 2g random inputs.
fn sum_of_maps<G: GroupLaw, R: TryRng + ?Sized>(
    rng: &mut R,
) -> Result<ProjectivePoint<G>, R::Error> {
    let inputs = &mut [G::Field::ZERO; 4][..2 * G::Model::GENUS];
    for input in &mut *inputs {
        *input = input.sample(rng)?;
    }
    Ok(G::Map::map_and_add(inputs))
}

/// Draws until the point is not the identity, as `group::Group::random` asks.
fn other_than_identity<G: GroupLaw, E>(
    mut draw: impl FnMut() -> Result<Option<ProjectivePoint<G>>, E>,
) -> Result<ProjectivePoint<G>, E> {
    for _ in 0..TRIALS {
        if let Some(point) = draw()?.filter(|point| !declassify(is_identity::<G>(point))) {
            return Ok(point);
        }
    }
    Ok(G::generator())
}

/// An element of the subgroup, as a hash gives it.
pub fn in_subgroup<G: GroupLaw, R: TryRng + ?Sized>(
    rng: &mut R,
) -> Result<ProjectivePoint<G>, R::Error> {
    other_than_identity::<G, _>(|| Ok(Some(G::clear_cofactor(&sum_of_maps::<G, R>(rng)?))))
}

/// An element of the whole group. A map that ends in an isogeny reaches only some cosets of the
/// subgroup, so the point of some random bytes is added.
pub fn in_whole_group<G: GroupLaw, R: TryRng + ?Sized>(
    rng: &mut R,
) -> Result<ProjectivePoint<G>, R::Error> {
    if matches!(G::COFACTOR, [1]) {
        return in_subgroup::<G, R>(rng);
    }
    other_than_identity::<G, _>(|| {
        let mut bytes = G::Repr::default();
        rng.try_fill_bytes(bytes.as_mut())?;
        let (coset, on_curve) = G::Format::read::<G::Field>(&G::model(), &|_| bytes.as_ref());
        if !declassify(on_curve & !is_identity::<G>(&coset)) {
            return Ok(None);
        }
        Ok(Some(G::model().add(&sum_of_maps::<G, R>(rng)?, &coset)))
    })
}
